//! Separates the lines that may be read as a pasted error from those that are records.

use crate::conversation::{Conversation, unescaped};
use crate::input::records::labelled::LabelledLine;
use crate::input::records::log;
use crate::standard::Calendar;

/// The prose is what is left of a text without the lines that have the shape of a record, and those of which a reader
/// has said that they stopped nothing. Words such as "virus" or "rejected" in them are no error.
pub struct Prose {
    pub text: String,
    pub has_unknown_records: bool,
}

impl Prose {
    pub fn in_text(text: &str, calendar: Calendar) -> Self {
        let mut prose = Self { text: String::with_capacity(text.len()), has_unknown_records: false };
        for line in text.split_inclusive('\n') {
            let is_record = match log::read(line, calendar) {
                Ok(record) => record.is_harmless,
                Err(_) => {
                    let is_labelled = LabelledLine::of(line).is_some();
                    prose.has_unknown_records |= is_labelled;
                    is_labelled
                }
            };
            if !is_record {
                prose.text.push_str(line);
            }
        }
        prose
    }

    pub fn is_error(&self) -> bool {
        Conversation::read(&unescaped(&self.text)).is_error
    }
}
