//! Splits a Postfix, Exim or Sendmail log into one entry for each queue id.

mod entries;
mod record;
mod wrapped;

pub use entries::{Entries, Entry};
pub use record::{Event, Record, Server};

use super::{FileNote, Loaded, Origin, Unreadable, pasted};
use crate::text::lines;
use memchr::memmem;

/// Whether text is a log, and not a message or a report that quotes one.
pub fn is_log(text: &[u8]) -> bool {
    let is_record = |line: lines::Line| Record::parse(&record::unwrapped(line.text)).is_some();
    !opens_like_mail(text) && lines::lines(text).any(is_record) && memmem::find(text, b"Final-Recipient:").is_none()
}

fn opens_like_mail(text: &[u8]) -> bool {
    pasted::opens_with_header(text) || super::mbox::opens_with_from(text)
}

/// The log that the text was before its lines were wrapped, if it was one.
pub fn without_wrapping(text: &[u8]) -> Option<Vec<u8>> {
    /// What people paste is short. A file of more than this was not copied through a window.
    const LONGEST_PASTE: usize = 1 << 20;
    let may_be_pasted = text.len() <= LONGEST_PASTE && !opens_like_mail(text.trim_ascii_start());
    may_be_pasted.then(|| wrapped::rejoined(text)).flatten().filter(|joined| is_log(joined.trim_ascii_start()))
}

/// For a log that is in memory. `notes` say how it was decoded.
pub fn all_mail(origin: &Origin, log: &[u8], notes: &[FileNote]) -> Vec<Loaded> {
    let mut all: Vec<_> = Entries::new(log).flatten().map(|entry| entry.into_mail(origin)).collect();
    let is_alone = all.len() == 1;
    for mail in &mut all {
        mail.notes.extend_from_slice(notes);
        mail.source.slot.take_if(|_| is_alone);
        // Offsets in decoded text lead nowhere in the file.
        mail.source.slot.iter_mut().for_each(|slot| slot.offset = slot.offset.filter(|_| notes.is_empty()));
    }
    if all.is_empty() {
        vec![Err(origin.error(Unreadable::LogWithoutAttempts))]
    } else {
        all.into_iter().map(Ok).collect()
    }
}
