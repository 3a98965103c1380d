//! What becomes of a field, by its name. The value of one that is not known is removed.

use super::scrub::{Reach, scrub};
use super::stand_ins::StandIns;
use super::{placeholder, subject};
use crate::report::{Name, is_address_field};
use crate::text::lexical::{Typed, split_plain};

/// With room for a spelled-out month and zone.
const LONGEST_DATE: usize = 60;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Treatment {
    /// Every word is a name, an address or an id.
    Personal,
    /// The same, after a type.
    TypedAddress,
    Server,
    Trace,
    Parameters,
    Text,
    /// Dates, codes and keywords, which would be taken for ids.
    Fixed,
    /// That of a report, which tells what kind it is.
    ReportSubject,
    Removed,
}

impl Treatment {
    /// `is_own` is false for the header of a returned message.
    pub fn of(name: &str, is_own: bool) -> Self {
        let lower = name.to_ascii_lowercase();
        match (Name::of(name.as_bytes()), lower.as_str()) {
            (Name::Subject, _) => {
                if is_own {
                    Self::ReportSubject
                } else {
                    Self::Removed
                }
            }
            (known, _) if known.is_recipient() => Self::TypedAddress,
            (known, _) if known.is_server() => Self::Server,
            (known, _) if known.is_date() => Self::Fixed,
            (Name::MimeVersion | Name::ContentTransferEncoding, _) => Self::Fixed,
            (Name::Received, _) => Self::Trace,
            (Name::ContentType | Name::ContentDisposition, _) => Self::Parameters,
            (
                Name::MessageId
                | Name::InReplyTo
                | Name::References
                | Name::OriginalMessageId
                | Name::OriginalEnvelopeId
                | Name::FinalLogId
                | Name::FailedRecipients,
                _,
            ) => Self::Personal,
            (
                _,
                "content-id"
                | "downgraded-message-id"
                | "original-rcpt-to"
                | "original-mail-from"
                | "removal-recipient"
                | "x-hmxmroriginalrecipient",
            ) => Self::Personal,
            _ if is_address_field(name) => Self::Personal,
            (
                _,
                "authentication-results"
                | "received-spf"
                | "precedence"
                | "content-language"
                | "user-agent"
                | "version"
                | "source-ip"
                | "auth-failure"
                | "x-localized-diagnostic",
            ) => Self::Text,
            (_, "x-forefront-antispam-report" | "x-microsoft-antispam" | "x-spam-status") => Self::Text,
            (Name::Other, _) => Self::Removed,
            _ => Self::Text,
        }
    }

    /// `value` is everything after the colon, with its folds.
    pub fn apply(self, value: &str, stand_ins: &mut StandIns) -> String {
        match self {
            Self::Personal => scrub(value, Reach::Everything, stand_ins),
            Self::Text => scrub(value, Reach::Recognised, stand_ins),
            Self::TypedAddress | Self::Server => {
                let label =
                    Typed::parse(value).label.and_then(|_| value.find(';')).map_or(0, |semicolon| semicolon + 1);
                value[..label].to_owned() + &scrub(&value[label..], Reach::Everything, stand_ins)
            }
            Self::Trace => trace(value, stand_ins),
            Self::Parameters => Vec::from_iter(
                split_plain(value, b';').enumerate().map(|(index, item)| parameter(item, index == 0, stand_ins)),
            )
            .join(";"),
            Self::Fixed => {
                let (bare, comments) = value.split_at(value.find(['(', '<', '@']).unwrap_or(value.len()));
                let is_short = bare.len() <= LONGEST_DATE;
                if is_short {
                    bare.to_owned() + &scrub(comments, Reach::Recognised, stand_ins)
                } else {
                    scrub(value, Reach::Recognised, stand_ins)
                }
            }
            Self::ReportSubject => subject::of_report(value, stand_ins),
            Self::Removed => placeholder::for_value(value),
        }
    }
}

/// What follows these words names a host or an id, even without a dot or a digit (RFC 5321 §4.4).
fn trace(value: &str, stand_ins: &mut StandIns) -> String {
    let mut words = value.split_ascii_whitespace();
    while let Some(word) = words.next() {
        if ["from", "by", "id", "sender:"].iter().any(|keyword| keyword.eq_ignore_ascii_case(word)) {
            words.next().filter(|name| !name.starts_with('(')).map(|name| scrub(name, Reach::Everything, stand_ins));
        }
    }
    let (clauses, date) = value.split_at(value.rfind(';').unwrap_or(value.len()));
    scrub(clauses, Reach::Recognised, stand_ins) + &Treatment::Fixed.apply(date, stand_ins)
}

fn parameter(item: &str, is_type: bool, stand_ins: &mut StandIns) -> String {
    const HARMLESS: &[&str] = &["charset", "report-type", "format", "delsp", "protocol", "micalg", "type"];
    let Some((name, value)) = item.split_once('=') else {
        return if is_type && !item.contains(['(', '@']) {
            item.to_owned()
        } else {
            scrub(item, Reach::Recognised, stand_ins)
        };
    };
    let is_named = |known: &str| name.trim().eq_ignore_ascii_case(known);
    let value = match value.trim() {
        _ if HARMLESS.iter().any(|known| is_named(known)) && !value.contains('@') => value.to_owned(),
        // As in the delimiter lines, which are text. A missing semicolon puts it after the type.
        _ if name.trim().to_ascii_lowercase().ends_with("boundary") || is_type => {
            scrub(value, Reach::Recognised, stand_ins)
        }
        // Its extension tells that an attachment is mail.
        file if file.trim_matches('"').to_ascii_lowercase().ends_with(".eml") => "removed.eml".to_owned(),
        _ if name.trim_end().ends_with('*') => "UTF-8''removed".to_owned(),
        _ => format!("\"{}\"", placeholder::for_value(value).trim()),
    };
    format!("{name}={value}")
}
