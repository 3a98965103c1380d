//! The bytes of one file become the messages in it.

use super::mbox::{self, Entries, Entry};
use super::source::Slot;
use super::{FileNote, Hint, Loaded, Mail, Origin, Source, Unreadable, foreign, log, outlook, pasted, resaved};
use crate::limits::{Limit, MESSAGE_BYTES};
use crate::text::lines;
use std::io::{BufRead, BufReader, Read};

pub(super) const FIRST_SLOT: Slot = Slot { number: 1, line: 1, offset: Some(0) };

/// Reads everything, unless that is more than one message may be.
pub(super) fn read_whole(reader: impl Read, expected: u64) -> Result<Vec<u8>, Unreadable> {
    if expected > MESSAGE_BYTES as u64 {
        return Err(Limit::MessageSize.into());
    }
    let mut bytes = Vec::with_capacity(expected as usize + 1);
    reader.take(MESSAGE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MESSAGE_BYTES { Err(Limit::MessageSize.into()) } else { Ok(bytes) }
}

pub fn unpack(origin: &Origin, bytes: Vec<u8>) -> Vec<Loaded> {
    let source = Source { origin: origin.clone(), slot: None };
    if let Some(format) = foreign::identify(&bytes) {
        return vec![Err(origin.error(Unreadable::Foreign(format)))];
    }
    if outlook::is_compound_file(&bytes) {
        let mail = |bytes| Mail { source, bytes, first_line: 1, notes: vec![FileNote::Outlook] };
        return vec![outlook::to_mime(&bytes).map(mail).map_err(|cause| origin.error(cause))];
    }
    let mut notes = Vec::new();
    let mut bytes = resaved::decode_file(bytes, &mut notes);
    let mut first_line = 1;
    if let Some(message) = resaved::unwrap_emlx(&bytes) {
        bytes = message.to_vec();
        first_line += 1;
        notes.push(FileNote::Emlx);
    }
    if let Some(joined) = log::without_wrapping(&bytes) {
        bytes = joined;
        notes.push(FileNote::WrappedLines);
    }
    let (blank, text) = bytes.split_at(bytes.len() - bytes.trim_ascii_start().len());
    if log::is_log(text) {
        return log::all_mail(origin, &bytes, &notes);
    }
    if !mbox::is_mbox(text) {
        return vec![tidy(Mail { source, bytes, first_line, notes })];
    }
    let first_line = first_line + lines::count_line_ends(blank);
    if let Some(separator) = mbox::only_separator(text) {
        bytes.drain(..blank.len() + separator);
        notes.push(FileNote::MboxLine);
        return vec![tidy(Mail { source, bytes, first_line: first_line + 1, notes })];
    }
    let offset = notes.is_empty().then_some(blank.len() as u64);
    match Entries::new(text, Slot { line: first_line, offset, ..FIRST_SLOT }) {
        Ok(entries) => entries.map(|entry| from_entry(origin, entry, notes.clone())).collect(),
        Err(error) => vec![Err(origin.error(error))],
    }
}

pub(super) fn from_entry(origin: &Origin, entry: std::io::Result<Entry>, mut notes: Vec<FileNote>) -> Loaded {
    let Entry { slot, is_alone, bytes } = entry.map_err(|error| origin.error(error))?;
    let source = Source { origin: origin.clone(), slot: (!is_alone).then_some(slot) };
    if is_alone {
        notes.push(FileNote::MboxLine);
    }
    let bytes = bytes.map_err(|limit| source.error(limit))?;
    tidy(Mail { source, bytes, first_line: slot.line + 1, notes })
}

fn tidy(mut mail: Mail) -> Loaded {
    if mail.bytes.trim_ascii().is_empty() {
        return Err(mail.source.error(Unreadable::Empty));
    }
    if is_binary(&mail.bytes) {
        return Err(mail.source.error(Unreadable::Binary));
    }
    let above = resaved::length_above_header(&mail.bytes);
    if above > 0 {
        mail.first_line += lines::count_line_ends(&mail.bytes[..above]);
        mail.bytes.drain(..above);
        mail.notes.push(FileNote::LinesAbove);
    }
    if let Some(bytes) = pasted::without_links(&mail.bytes) {
        mail.bytes = bytes;
        mail.notes.push(FileNote::Links);
    }
    let is_global_part = || mail.source.origin.hint() == Hint::GlobalPart;
    if let Some(encoding) = resaved::legacy_code_page(&mail.bytes, is_global_part) {
        mail.bytes = encoding.decode_without_bom_handling(&mail.bytes).0.into_owned().into_bytes();
        mail.notes.push(FileNote::CodePage(encoding.name()));
    }
    Ok(mail)
}

/// A stray control byte in a message does not make it binary; many of them near the start do.
fn is_binary(bytes: &[u8]) -> bool {
    let head = &bytes[..bytes.len().min(256)];
    let controls = || head.iter().filter(|&&byte| byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r' | 0x1B)).count();
    let opens_with_field = lines::field_name_length(head).is_some_and(|length| head[..length].is_ascii());
    !opens_with_field && (controls() * 32 > head.len() || head.contains(&0))
}

/// Reads one message again.
pub fn load(source: &Source) -> Loaded {
    let origin = &source.origin;
    if *origin.outermost() == Origin::StandardInput {
        return Err(source.error(Unreadable::Changed));
    }
    if let Some(slot @ Slot { offset: Some(offset), .. }) = source.slot {
        let found = origin.open_at(offset).and_then(|reader| read_at(origin, BufReader::new(reader), slot));
        return found.map_err(|error| source.error(error))?.unwrap_or_else(|| Err(source.error(Unreadable::Changed)));
    }
    let bytes = saved_bytes(origin).map_err(|cause| source.error(cause))?;
    let index = source.number().map_or(0, |number| number - 1);
    unpack(origin, bytes).into_iter().nth(index).unwrap_or_else(|| Err(source.error(Unreadable::Changed)))
}

/// The whole file, as it was saved.
pub fn saved_bytes(origin: &Origin) -> Result<Vec<u8>, Unreadable> {
    read_whole(origin.open_at(0)?, 0)
}

/// Takes in standard input or a pipe, which can be read only once.
pub fn readable_again(origin: Origin) -> Result<Origin, Unreadable> {
    let bytes = match &origin {
        Origin::StandardInput => read_whole(std::io::stdin(), 0)?,
        Origin::Path(path) if path.exists() && !path.is_file() && !path.is_dir() => saved_bytes(&origin)?,
        _ => return Ok(origin),
    };
    Ok(Origin::memory(&origin.name(), &bytes))
}

/// The mbox or log entry that `reader` stands at, if one still starts there.
fn read_at(origin: &Origin, mut reader: impl BufRead, slot: Slot) -> std::io::Result<Option<Loaded>> {
    if mbox::opens_with_from(reader.fill_buf()?) {
        return Ok(Entries::new(reader, slot)?.next().map(|entry| from_entry(origin, entry, Vec::new())));
    }
    Ok(log::Entry::starting_at(reader, slot)?.map(|entry| Ok(entry.into_mail(origin))))
}
