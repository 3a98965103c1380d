//! What can be wrong with an address, and where.

use crate::text::visible::code_point;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// Bytes of the text that was read.
    pub range: Range<usize>,
    pub fault: Fault,
}

impl Problem {
    pub fn shifted(mut self, offset: usize) -> Self {
        self.range = self.range.start + offset..self.range.end + offset;
        self
    }

    /// The fault, with its place in `text` counted in characters from 1.
    pub fn describe(&self, text: &str) -> String {
        format!(
            "character {}: {}",
            text.get(..self.range.start).map_or(0, |before| before.chars().count()) + 1,
            self.fault
        )
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("an escape is \\x{{, two to six hex digits, then }}")]
    MalformedEscape,
    #[error("an escape starts with a lower-case \\x")]
    UpperCaseEscape,
    #[error("an escape may not be padded with zeros")]
    PaddedEscape,
    #[error("“{0}” may not be escaped; write the character itself")]
    NeedlessEscape(char),
    #[error("the escape stands for a control character, which no address may hold")]
    ControlEscape,
    #[error("the escape stands for a surrogate, which is not a character")]
    SurrogateEscape,
    #[error("the escape is above U+10FFFF, the last code point")]
    EscapeOutOfRange,
    #[error("“{}” must be written \\x{{{:02X}}} in an escaped address", .0, u32::from(*.0))]
    BareSpecial(char),
    #[error("the escapes are wrapped in RFC 3461 xtext, as the replaced RFC 5337 had it")]
    DoubleEncoding,
    #[error("a second, ASCII address is RFC 5337 syntax, which RFC 6533 removed")]
    AlternativeAddress,
    #[error("the address stands alone here, with no name or angle brackets")]
    Brackets,
    #[error("in an rfc822 ORCPT, “+” opens two upper-case hex digits; a plus itself is +2B")]
    MalformedXtext,
    #[error("+XX stands for bytes, as in RFC 3461; a utf-8 address has \\x{{…}} escapes for code points")]
    XtextBytes,
    #[error("in a utf-8 ORCPT, {} must be written \\x{{{:02X}}}", name(*.0), u32::from(*.0))]
    SpecialInOrcpt(char),
    #[error("in an rfc822 ORCPT, {} must be written +{:02X}", name(*.0), u32::from(*.0))]
    BareInXtext(char),
    #[error("the type rfc822 is for ASCII addresses; this one needs utf-8")]
    Utf8UnderRfc822,
    #[error("ORCPT starts with a type and a semicolon, such as utf-8;")]
    MissingType,

    #[error("the input is not UTF-8 here; save it as UTF-8")]
    NotUtf8,
    #[error("there is no address")]
    Empty,
    #[error("there is no “@”")]
    MissingAt,
    #[error("there is nothing before the “@”")]
    EmptyLocalPart,
    #[error("a dot may not come first, last or twice in a row")]
    MisplacedDot,
    #[error("{} is allowed only inside quotes", name(*.0))]
    NeedsQuotes(char),
    #[error("{} is not allowed here", name(*.0))]
    Forbidden(char),
    #[error("the quote is never closed")]
    UnclosedQuote,
    #[error("there is no domain after the “@”")]
    EmptyDomain,
    #[error("a domain label may not start or end with a hyphen")]
    MisplacedHyphen,
    #[error("this is not a valid international domain name")]
    InvalidDomain,
    #[error("square brackets must hold an IPv4 address, or IPv6: and an IPv6 address")]
    InvalidLiteral,

    #[error("it holds an invisible character, {}", code_point(*.0))]
    Invisible(char),
    #[error("“{found}” ({}) is from another script and only looks like “{resembles}”", code_point(*.found))]
    LookAlike { found: char, resembles: String },
    #[error("its accents or letters are not in the usual composed form (NFC), so a server may not match it")]
    NotNormalized,
    #[error("the domain may be a slip for {0}")]
    NearMiss(&'static str),
    #[error("the part before the “@” is longer than the 64 octets that every server must accept")]
    LongLocalPart,
}

fn name(character: char) -> String {
    match character {
        ' ' => "a space".to_owned(),
        control if control.is_control() => code_point(control),
        other => format!("“{other}”"),
    }
}

impl Fault {
    /// Advice leaves an address valid.
    pub fn is_advice(&self) -> bool {
        matches!(
            self,
            Self::Invisible(_) | Self::LookAlike { .. } | Self::NotNormalized | Self::NearMiss(_) | Self::LongLocalPart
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
