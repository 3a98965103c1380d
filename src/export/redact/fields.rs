//! Decides what becomes of a field, by its name. The value of one that is not known is removed.

use super::scrub::{Reach, Scrubber};
use super::{placeholder, subject};
use crate::report::{CERTIFIED_DATA, Date, Name, is_address_field};
use crate::text::lexical::{Typed, split_plain};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Treatment {
    /// Every word is a name, an address or an id.
    Personal,
    /// The value is a type, and after it an address.
    TypedAddress,
    Server,
    Parameters,
    Text,
    Keywords,
    Date,
    /// The value is a language tag, and after it free text.
    Translation,
    /// The value is the subject of a report, which tells what kind it is.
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
            (known, _) if known.is_date() => Self::Date,
            (Name::MimeVersion | Name::ContentTransferEncoding | Name::Action | Name::Disposition, _) => Self::Keywords,
            (_, "x-ricevuta") => Self::Keywords,
            (Name::LocalizedDiagnostic, _) | (_, "x-localized-diagnostic" | "content-language") => Self::Translation,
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
                | "x-autoreply"
                | "x-autorespond"
                | "x-auto-response-suppress"
                | "user-agent"
                | "version"
                | "source-ip"
                | "auth-failure",
            ) => Self::Text,
            (_, "x-forefront-antispam-report" | "x-microsoft-antispam" | "x-spam-status") => Self::Text,
            (Name::Other, _) => Self::Removed,
            _ => Self::Text,
        }
    }

    /// `value` is everything after the colon, with its folds.
    pub fn apply(self, value: &str, scrubber: &mut Scrubber) -> String {
        match self {
            Self::Personal => scrubber.scrub(value, Reach::Everything),
            Self::Text => scrubber.scrub(value, Reach::FreeText),
            Self::Keywords => scrubber.scrub(value, Reach::Keywords),
            Self::TypedAddress | Self::Server => {
                let label =
                    Typed::parse(value).label.and_then(|_| value.find(';')).map_or(0, |semicolon| semicolon + 1);
                scrubber.scrub(&value[..label], Reach::Keywords) + &scrubber.scrub(&value[label..], Reach::Everything)
            }
            Self::Translation => {
                let (tag, text) = value.split_at(value.find(';').unwrap_or(value.len()));
                let tag = if is_plain_language_tag(tag.trim()) {
                    tag.to_owned()
                } else {
                    scrubber.scrub(tag, Reach::Keywords)
                };
                tag + &scrubber.scrub(text, Reach::FreeText)
            }
            Self::Parameters => {
                Vec::from_iter(split_plain(value, b';').map(|item| parameter(item, scrubber))).join(";")
            }
            Self::Date => {
                let (date, comments) = value.split_at(value.find('(').unwrap_or(value.len()));
                let reach = if Date::read(date).time.is_some() { Reach::Numbers } else { Reach::FreeText };
                scrubber.scrub(date, reach) + &scrubber.scrub(comments, Reach::FreeText)
            }
            Self::ReportSubject => subject::of_report(value, scrubber),
            Self::Removed => placeholder::for_value(value),
        }
    }
}

/// Tells whether the value consists of ids, as those of `References` and `X-Postfix-Queue-ID` do.
pub fn is_id_field(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    // The id of a list is its name.
    matches!(name.as_str(), "in-reply-to" | "references") || (name.ends_with("id") && name != "list-id")
}

/// The name of a field that no standard defines may hold that of a firm.
pub fn label(written: &str, name: &str, scrubber: &mut Scrubber) -> String {
    let is_known = Name::of(name.as_bytes()) != Name::Other || Treatment::of(name, true) != Treatment::Removed;
    if is_known && written.trim_matches(['>', '*', ':', ' ', '\t']) == name {
        written.to_owned()
    } else {
        scrubber.scrub(written, Reach::Keywords)
    }
}

/// A language, and perhaps a script or a region, are too short to hide a name (RFC 5646 §2.2).
fn is_plain_language_tag(tag: &str) -> bool {
    let lengths = Vec::from_iter(tag.split('-').map(str::len));
    tag.is_ascii() && matches!(lengths[..], [2] | [2, 2..=4] | [2, 4, 2])
}

fn parameter(item: &str, scrubber: &mut Scrubber) -> String {
    const KEYWORDS: &[&str] = &["charset", "report-type", "format", "delsp", "protocol", "micalg", "type"];
    const BOUNDARY: &str = "boundary=";
    // A missing semicolon can put it anywhere. Its words get the stand-ins that they get in the delimiter lines.
    if let Some((before, boundary)) =
        item.to_ascii_lowercase().find(BOUNDARY).map(|at| item.split_at(at + BOUNDARY.len()))
    {
        return scrubber.scrub(before, Reach::Keywords) + &scrubber.stand_ins.words(boundary);
    }
    let Some((name, value)) = item.split_once('=') else { return scrubber.scrub(item, Reach::Keywords) };
    let is_named = |known: &&str| name.trim_end().to_ascii_lowercase().ends_with(known);
    let value = match value.trim().trim_matches('"') {
        label if is_named(&"charset") && charset::Charset::for_label(label.as_bytes()).is_some() => value.to_owned(),
        _ if KEYWORDS.iter().any(is_named) => scrubber.scrub(value, Reach::Keywords),
        file if file.eq_ignore_ascii_case(CERTIFIED_DATA) => value.to_owned(),
        // Its extension tells that an attachment is mail.
        file if file.to_ascii_lowercase().ends_with(".eml") => "removed.eml".to_owned(),
        _ if name.trim_end().ends_with('*') => "UTF-8''removed".to_owned(),
        _ => format!("\"{}\"", placeholder::for_value(value).trim()),
    };
    format!("{}={value}", scrubber.scrub(name, Reach::Keywords))
}
