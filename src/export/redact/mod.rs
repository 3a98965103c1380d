//! Writes a copy that is safe to share. It keeps structure, codes, dates and listed words, and nothing else.
//!
//! The copy is read back, and the user is told if it gives other reasons or errors than the original.

mod answers;
mod fields;
#[cfg(test)]
mod keeping_tests;
mod letters;
mod links;
pub mod marks;
mod parts;
mod placeholder;
mod prose;
mod providers;
mod records;
mod safe_text;
mod sample;
mod scrub;
#[cfg(test)]
mod secret_tests;
mod spelling;
mod stand_ins;
mod subject;
#[cfg(test)]
mod tests;
mod tokens;

use super::rewrite::{Effect, Log, Rewritten, own_extension};
use crate::input::Mail;
use crate::input::records::{Family, Reader};
use crate::inspection::inspect_instead;
use crate::report::{BufferId, Message, PartId};
use crate::text::catalogue::Language;
use crate::text::charset::decode_unlabelled;
use answers::Answers;
use marks::MarkedCopy;
use parts::{Plan, Redactor};
use scrub::Scrubber;
use stand_ins::StandIns;
use std::collections::HashMap;

/// This is what the user has asked to keep or to remove, beyond the usual.
#[derive(Clone, Debug, Default)]
pub struct Wishes {
    /// The safe words in the values of these header fields stay.
    pub kept_headers: Vec<String>,
    /// These words get stand-ins although they are listed as safe. They are in lower case.
    pub removed_words: Vec<String>,
}

impl Wishes {
    fn scrubber(&self, input: &[u8], is_marking: bool) -> Scrubber<'_> {
        Scrubber { stand_ins: StandIns::for_input(input), removed_words: &self.removed_words, is_marking }
    }
}

pub fn redact(message: &Message, wishes: &Wishes, language: Language) -> Rewritten {
    if message.is_excerpt() {
        return redact_records(message, &decode_unlabelled(file(message)), wishes, language);
    }
    let shortened = sample::of(message);
    let Trial { plan, original, copy } = Trial::of(shortened.as_ref().unwrap_or(message), wishes, language);
    let (bytes, mut log) = walk(message, &plan, wishes.scrubber(file(message), false), language);
    // A long attachment is not in the copy, so nothing of it is left to read back.
    original.list_for_review(&copy, shortened.is_some() && bytes.len() > sample::LONGEST, &mut log);
    Rewritten::new(bytes, log, own_extension(message))
}

/// `text` is the records about `message`, or the whole input that they come from.
pub fn redact_records(message: &Message, text: &str, wishes: &Wishes, language: Language) -> Rewritten {
    let (text, reader) =
        (&records::unwrapped(text), message.source.excerpt.as_ref().map(|excerpt| &excerpt.setting.reader));
    let subjects = records::Subjects::in_records(message, text);
    let copy_of = |text: &str| subjects.copy(text, &mut wishes.scrubber(text.as_bytes(), false));
    let (beginning, mut log) = (&text[..sample::beginning(text.as_bytes()).len()], Log::new(message, language));
    log.add(message.root().span.slice(0..0), Effect::Kept, language.fixed("change-stand-ins"));
    let [original, copy] = [beginning, &copy_of(beginning)].map(|text| Answers::of(records::inspections(text)));
    original.list_for_review(&copy, beginning.len() < text.len(), &mut log);
    let extension = match reader.map(Reader::family) {
        Some(Family::Log) => "log",
        Some(Family::Events) => "json",
        Some(Family::Table) => "csv",
        _ => "txt",
    };
    Rewritten::new(copy_of(text).into_bytes(), log, extension)
}

/// Gives the beginning of mail that is too long to be read whole.
pub fn beginning_of_long(mail: &Mail) -> Option<Mail> {
    let bytes = Some(&mail.bytes).filter(|bytes| bytes.len() > sample::LONGEST)?[..sample::LONGEST].to_vec();
    Some(Mail { source: mail.source.clone(), bytes, first_line: 1, notes: Vec::new() })
}

/// Gives the copy that [`redact`] writes, as the window shows it.
pub fn marked(message: &Message, wishes: &Wishes, language: Language) -> MarkedCopy {
    let mut scrubber = wishes.scrubber(file(message), true);
    if message.is_excerpt() {
        let text = decode_unlabelled(file(message));
        return MarkedCopy::read(&records::Subjects::in_records(message, &text).copy(&text, &mut scrubber));
    }
    let plan = Trial::of(sample::of(message).as_ref().unwrap_or(message), wishes, language).plan;
    MarkedCopy::read(&String::from_utf8_lossy(&walk(message, &plan, scrubber, language).0))
}

fn file(message: &Message) -> &[u8] {
    &message.buffer(BufferId::FILE).bytes
}

/// A trial is a plan that has been tried on a message, with the answers before and after.
struct Trial<'a> {
    plan: Plan<'a>,
    original: Answers,
    copy: Answers,
}

impl<'a> Trial<'a> {
    /// An attached text file is kept only where the reason is in it.
    fn of(message: &Message, wishes: &'a Wishes, language: Language) -> Self {
        let input = inspect_instead(message, file(message).to_vec());
        let (plan, original) = (Plan::of(message, &input, &wishes.kept_headers), Answers::of(input));
        let tried = |plan: Plan<'a>| {
            let (bytes, _) = walk(message, &plan, wishes.scrubber(file(message), false), language);
            Self { plan, original: original.clone(), copy: Answers::of(inspect_instead(message, bytes)) }
        };
        let first = tried(plan.clone());
        if first.copy.has_reasons_of(&original) {
            return first;
        }
        Some(tried(Plan { keeps_text_files: true, ..plan }))
            .filter(|wider| wider.copy.has_reasons_of(&original))
            .unwrap_or(first)
    }
}

fn walk<'m>(message: &'m Message, plan: &Plan, scrubber: Scrubber, language: Language) -> (Vec<u8>, Log<'m>) {
    let mut redactor = Redactor { message, plan, scrubber, log: Log::new(message, language), notices: HashMap::new() };
    (redactor.entity(PartId::ROOT), redactor.log)
}
