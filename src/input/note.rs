//! Remarks on an input file.

use crate::text::catalogue::say;

/// Something about the file, and no fault of the report's writer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FileNote {
    ByteOrderMark,
    Utf16(&'static str),
    CodePage(&'static str),
    CarriageReturns,
    NoBreakSpaces,
    LinesAbove,
    MboxLine,
    Emlx,
    Outlook,
    Links,
    /// The bytes are the lines of one queue id.
    Log,
    LogEntryCut,
    WrappedLines,
    DamagedJson,
    /// Only so many bytes of the text were searched.
    PartlySearched(usize),
}

impl FileNote {
    pub fn text(&self) -> String {
        match *self {
            Self::ByteOrderMark => say!("note-byte-order-mark"),
            Self::Utf16(encoding) => say!("note-utf16", encoding = encoding),
            Self::CodePage(encoding) => say!("note-code-page", encoding = encoding),
            Self::CarriageReturns => say!("note-carriage-returns"),
            Self::NoBreakSpaces => say!("note-no-break-spaces"),
            Self::LinesAbove => say!("note-lines-above"),
            Self::MboxLine => say!("note-mbox-line"),
            Self::Emlx => say!("note-emlx"),
            Self::Outlook => say!("note-outlook"),
            Self::PartlySearched(bytes) => say!("note-partly-searched", kibibytes = bytes >> 10),
            Self::Links => say!("note-links"),
            Self::Log => say!("note-log"),
            Self::WrappedLines => say!("note-wrapped-lines"),
            Self::DamagedJson => say!("note-damaged-json"),
            Self::LogEntryCut => say!("note-log-entry-cut"),
        }
    }
}
