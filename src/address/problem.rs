//! Names what can be wrong with an address, and where.

use crate::text::catalogue::{Language, say};
use crate::text::visible::code_point;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// The range counts bytes in the text that was read.
    pub range: Range<usize>,
    pub fault: AddressFault,
}

impl Problem {
    pub fn shifted(mut self, offset: usize) -> Self {
        self.range = self.range.start + offset..self.range.end + offset;
        self
    }

    /// Returns the fault, with its place in `text` counted in characters from 1.
    pub fn describe(&self, text: &str, language: Language) -> String {
        let position = text.get(..self.range.start).map_or(0, |before| before.chars().count()) + 1;
        say!(language, "fault-at", position = position, fault = self.fault.text(language))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AddressFault {
    MalformedEscape,
    UpperCaseEscape,
    PaddedEscape,
    NeedlessEscape(char),
    ControlEscape,
    SurrogateEscape,
    EscapeOutOfRange,
    BareSpecial(char),
    DoubleEncoding,
    AlternativeAddress,
    Brackets,
    MalformedXtext,
    XtextBytes,
    SpecialInOrcpt(char),
    BareInXtext(char),
    Utf8UnderRfc822,
    MissingType,

    NotUtf8,
    Empty,
    MissingAt,
    EmptyLocalPart,
    MisplacedDot,
    NeedsQuotes(char),
    Forbidden(char),
    UnclosedQuote,
    EmptyDomain,
    MisplacedHyphen,
    InvalidDomain,
    InvalidLiteral,

    Invisible(char),
    LookAlike { found: char, resembles: String },
    NotNormalized,
    Garbled,
    NearMiss(&'static str),
    LongLocalPart,
}

impl AddressFault {
    pub fn text(&self, language: Language) -> String {
        match self {
            Self::MalformedEscape => say!(language, "fault-malformed-escape"),
            Self::UpperCaseEscape => say!(language, "fault-upper-case-escape"),
            Self::PaddedEscape => say!(language, "fault-padded-escape"),
            Self::NeedlessEscape(character) => {
                say!(language, "fault-needless-escape", character = character.to_string())
            }
            Self::ControlEscape => say!(language, "fault-control-escape"),
            Self::SurrogateEscape => say!(language, "fault-surrogate-escape"),
            Self::EscapeOutOfRange => say!(language, "fault-escape-out-of-range"),
            Self::BareSpecial(character) => {
                say!(language, "fault-bare-special", character = character.to_string(), escape = escaped(*character))
            }
            Self::DoubleEncoding => say!(language, "fault-double-encoding"),
            Self::AlternativeAddress => say!(language, "fault-alternative-address"),
            Self::Brackets => say!(language, "fault-brackets"),
            Self::MalformedXtext => say!(language, "fault-malformed-xtext"),
            Self::XtextBytes => say!(language, "fault-xtext-bytes"),
            Self::SpecialInOrcpt(character) => say!(
                language,
                "fault-special-in-orcpt",
                character = name(*character, language),
                escape = escaped(*character)
            ),
            Self::BareInXtext(character) => say!(
                language,
                "fault-bare-in-xtext",
                character = name(*character, language),
                escape = as_xtext(*character)
            ),
            Self::Utf8UnderRfc822 => say!(language, "fault-utf8-under-rfc822"),
            Self::MissingType => say!(language, "fault-missing-type"),
            Self::NotUtf8 => say!(language, "fault-not-utf8"),
            Self::Empty => say!(language, "fault-empty"),
            Self::MissingAt => say!(language, "fault-missing-at"),
            Self::EmptyLocalPart => say!(language, "fault-empty-local-part"),
            Self::MisplacedDot => say!(language, "fault-misplaced-dot"),
            Self::NeedsQuotes(character) => {
                say!(language, "fault-needs-quotes", character = name(*character, language))
            }
            Self::Forbidden(character) => say!(language, "fault-forbidden", character = name(*character, language)),
            Self::UnclosedQuote => say!(language, "fault-unclosed-quote"),
            Self::EmptyDomain => say!(language, "fault-empty-domain"),
            Self::MisplacedHyphen => say!(language, "fault-misplaced-hyphen"),
            Self::InvalidDomain => say!(language, "fault-invalid-domain"),
            Self::InvalidLiteral => say!(language, "fault-invalid-literal"),
            Self::Invisible(character) => say!(language, "fault-invisible", character = code_point(*character)),
            Self::LookAlike { found, resembles } => say!(
                language,
                "fault-look-alike",
                found = found.to_string(),
                character = code_point(*found),
                resembles = resembles
            ),
            Self::NotNormalized => say!(language, "fault-not-normalized"),
            Self::Garbled => say!(language, "fault-garbled"),
            Self::NearMiss(domain) => say!(language, "fault-near-miss", domain = *domain),
            Self::LongLocalPart => say!(language, "fault-long-local-part"),
        }
    }
}

fn name(character: char, language: Language) -> String {
    match character {
        ' ' => say!(language, "fault-a-space"),
        control if control.is_control() => code_point(control),
        other => say!(language, "form-quoted", text = other.to_string()),
    }
}

fn escaped(character: char) -> String {
    format!("\\x{{{:02X}}}", u32::from(character))
}

fn as_xtext(character: char) -> String {
    format!("+{:02X}", u32::from(character))
}

impl AddressFault {
    /// Tells whether the fault is only advice, which leaves the address valid.
    pub fn is_advice(&self) -> bool {
        matches!(
            self,
            Self::Invisible(_)
                | Self::LookAlike { .. }
                | Self::NotNormalized
                | Self::Garbled
                | Self::NearMiss(_)
                | Self::LongLocalPart
        )
    }

    pub fn is_leftover_xtext(&self) -> bool {
        matches!(self, Self::DoubleEncoding | Self::XtextBytes)
    }

    pub fn is_in_escape(&self) -> bool {
        matches!(
            self,
            Self::MalformedEscape
                | Self::UpperCaseEscape
                | Self::PaddedEscape
                | Self::NeedlessEscape(_)
                | Self::ControlEscape
                | Self::SurrogateEscape
                | Self::EscapeOutOfRange
        )
    }
}
