//! Finds signs that a report is forged (RFC 6533 §7, RFC 3464 §4.1).
//!
//! Each also has innocent explanations, so the answer never states forgery as a fact.

use super::results::{self, Method};
use crate::address::domain::comparable;
use crate::report::{Header, Kind, Message, Name, Report, Span};

#[derive(Clone, Debug)]
pub struct Doubt {
    pub sign: ForgerySign,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ForgerySign {
    ReturnPath(String),
    ReportFailedDmarc,
    ReturnedFailedCheck(Method),
    OtherAddressee { addressee: String, sender: String },
    DatedBeforeOriginal,
    RiskyFile(String),
}

impl ForgerySign {
    /// Returns the name that the JSON and the CSV give it.
    pub fn name(&self) -> &'static str {
        match self {
            Self::ReturnPath(_) => "has-return-address",
            Self::ReportFailedDmarc => "report-failed-dmarc",
            Self::ReturnedFailedCheck(_) => "returned-message-failed-check",
            Self::OtherAddressee { .. } => "sent-to-somebody-else",
            Self::DatedBeforeOriginal => "dated-before-original",
            Self::RiskyFile(_) => "risky-attachment",
        }
    }
}

/// Lists the name of each sign once.
pub fn names(doubts: &[Doubt]) -> Vec<&'static str> {
    let mut names = Vec::from_iter(doubts.iter().map(|doubt| doubt.sign.name()));
    names.dedup();
    names
}

/// Real bounces often have a return address, go to a list's own address, or return mail that failed a check. One such
/// sign alone is no serious doubt.
pub fn is_serious(doubts: &[Doubt]) -> bool {
    use ForgerySign::{DatedBeforeOriginal, ReportFailedDmarc, RiskyFile};
    let is_enough = |doubt: &Doubt| matches!(doubt.sign, ReportFailedDmarc | DatedBeforeOriginal | RiskyFile(_));
    doubts.iter().any(is_enough) || names(doubts).len() > 1
}

pub fn doubts(message: &Message, report: &Report) -> Vec<Doubt> {
    if !report.kind.is_report() || message.is_excerpt() || report.is_quoted() {
        return Vec::new();
    }
    let (own, returned) = (message.header(report.root), report.returned_header(message));
    let mut doubts = Vec::new();
    for check in results::failed(own).filter(|check| check.method == Method::Dmarc) {
        doubts.push(Doubt { sign: ForgerySign::ReportFailedDmarc, span: check.span });
    }
    // A complaint is ordinary mail from a provider, and is often about a message that failed its checks.
    if report.kind != Kind::Delivery {
        return doubts;
    }
    doubts.extend(return_path(own));
    for check in results::failed(returned).filter(|check| matches!(check.method, Method::Spf | Method::Dmarc)) {
        doubts.push(Doubt { sign: ForgerySign::ReturnedFailedCheck(check.method), span: check.span });
    }
    doubts.extend(other_addressee(message, report));
    doubts.extend(early_date(own, returned));
    doubts.extend(risky_file(message, report));
    doubts
}

fn return_path(own: Header) -> Option<Doubt> {
    let is_daemon = |path: &str| ["mailer-daemon@", "postmaster@"].iter().any(|name| path.starts_with(name));
    let path = own.addresses(Name::ReturnPath).into_iter().find(|path| !is_daemon(&path.to_lowercase()))?;
    Some(Doubt { sign: ForgerySign::ReturnPath(path), span: own.get(Name::ReturnPath)?.span })
}

fn other_addressee(message: &Message, report: &Report) -> Option<Doubt> {
    let (own, senders) = (message.header(report.root), report.original.as_ref()?.senders(message));
    let [addressee] = <[String; 1]>::try_from(own.addresses(Name::To)).ok()?;
    let is_sender = senders.iter().any(|sender| comparable(sender) == comparable(&addressee));
    if is_sender || is_made_for_recipient(&addressee, report) {
        return None;
    }
    let sign = ForgerySign::OtherAddressee { addressee, sender: senders.into_iter().next()? };
    Some(Doubt { sign, span: own.get(Name::To)?.span })
}

/// Lists and sending services give each recipient a return address of its own, as in `news+bob=example.com@…` (VERP).
fn is_made_for_recipient(return_address: &str, report: &Report) -> bool {
    /// No address is longer (RFC 5321 §4.5.3.1.3).
    const LONGEST: usize = 256;
    let path = return_address[..return_address.floor_char_boundary(LONGEST)].to_lowercase();
    let is_in_path = |address: &str| path.contains(&(address.to_lowercase().replace('@', "=") + "@"));
    report.recipients.iter().any(|recipient| recipient.address.contains('@') && is_in_path(&recipient.address))
}

fn early_date(own: Header, returned: Header) -> Option<Doubt> {
    let (sent, reported) = (returned.date(Name::Date)?.time()?, own.date(Name::Date)?.time()?);
    let span = own.get(Name::Date)?.span;
    (sent - reported > chrono::TimeDelta::days(1)).then_some(Doubt { sign: ForgerySign::DatedBeforeOriginal, span })
}

fn risky_file(message: &Message, report: &Report) -> Option<Doubt> {
    const RISKY: &[&str] =
        &[".exe", ".scr", ".js", ".vbs", ".bat", ".lnk", ".iso", ".zip", ".rar", ".htm", ".html", ".docm", ".xlsm"];
    let is_risky = |name: &String| RISKY.iter().any(|extension| name.to_lowercase().ends_with(extension));
    message.own_parts(report.root).into_iter().find_map(|id| {
        let name = message.file_name(id).filter(is_risky)?;
        Some(Doubt { sign: ForgerySign::RiskyFile(name), span: message.part(id).header_span() })
    })
}
