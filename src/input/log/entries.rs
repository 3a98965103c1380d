//! Gathers the lines of each queue id from a stream, in a bounded amount of memory.

use super::record::{Event, Record, is_coloured, unwrapped};
use crate::input::source::Slot;
use crate::input::{FileNote, Mail, Origin, Source};
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::io::{self, BufRead, Read};

/// Bytes of lines that may wait for their message to leave the queue.
const MOST_WAITING: usize = 16 << 20;
/// Syslog cuts lines far shorter; the rest of a longer one is not read.
const LONGEST_LINE: u64 = 64 << 10;

pub struct Entry {
    slot: Slot,
    queue_id: Option<String>,
    pub lines: String,
    has_outcome: bool,
    has_deferral: bool,
    has_ended: bool,
    /// True where it was given out for lack of room, with attempts still to come.
    is_cut: bool,
    has_cut_line: bool,
}

impl Entry {
    fn new(slot: Slot, queue_id: Option<&str>) -> Self {
        let (queue_id, lines) = (queue_id.map(str::to_owned), String::new());
        Self {
            slot,
            queue_id,
            lines,
            has_outcome: false,
            has_deferral: false,
            has_ended: false,
            is_cut: false,
            has_cut_line: false,
        }
    }

    fn add(&mut self, as_read: &[u8], line: &str, record: &Record) {
        self.has_cut_line |= as_read.len() as u64 == LONGEST_LINE && !as_read.ends_with(b"\n");
        self.lines.extend([line, "\n"]);
        self.has_outcome |= matches!(record.event, Event::Attempt(_) | Event::Refusal(_) | Event::Expired);
        self.has_deferral |= record.is_deferral();
        self.has_ended = record.event == Event::End || record.queue_id.is_none();
    }

    /// Reads one entry again. None if no entry starts where `reader` stands.
    pub fn starting_at(mut reader: impl BufRead, slot: Slot) -> io::Result<Option<Self>> {
        let mut bytes = Vec::new();
        read_line(&mut reader, &mut bytes)?;
        let first = unwrapped(&bytes).into_owned();
        let Some(record) = Record::parse(&first) else { return Ok(None) };
        let mut entry = Self::new(slot, record.queue_id);
        entry.add(&bytes, &first, &record);
        let id = memchr::memmem::Finder::new(record.queue_id.unwrap_or_default());
        while !entry.has_ended && entry.lines.len() <= MOST_WAITING && read_line(&mut reader, &mut bytes)? > 0 {
            if id.find(&bytes).is_none() && !is_coloured(&bytes) {
                continue;
            }
            let line = unwrapped(&bytes);
            if let Some(later) = Record::parse(&line).filter(|later| later.queue_id == record.queue_id) {
                entry.add(&bytes, &line, &later);
            }
        }
        Ok(Some(entry))
    }

    pub fn into_mail(self, origin: &Origin) -> Mail {
        let partly = self.has_cut_line.then_some(FileNote::PartlySearched(LONGEST_LINE as usize));
        let cuts = [self.is_cut.then_some(FileNote::LogEntryCut), partly];
        Mail {
            source: Source { origin: origin.clone(), slot: Some(self.slot) },
            bytes: self.lines.into_bytes(),
            first_line: self.slot.line,
            notes: [FileNote::Log].into_iter().chain(cuts.into_iter().flatten()).collect(),
        }
    }
}

/// Gives the number of bytes that it took from `reader`.
fn read_line(reader: &mut impl BufRead, line: &mut Vec<u8>) -> io::Result<usize> {
    line.clear();
    let length = reader.take(LONGEST_LINE).read_until(b'\n', line)?;
    Ok(if line.ends_with(b"\n") { length } else { length + reader.skip_until(b'\n')? })
}

/// In the order of their first lines, as far as room allows. Entries that tell of no attempt are left out.
pub struct Entries<R> {
    /// None at the end.
    reader: Option<R>,
    buffer: Vec<u8>,
    next_line: Slot,
    /// By their first line.
    waiting: BTreeMap<usize, Entry>,
    first_lines: HashMap<String, usize>,
    waiting_bytes: usize,
    most_waiting: usize,
    ready: VecDeque<Entry>,
    given: usize,
}

impl<R: BufRead> Entries<R> {
    pub fn new(reader: R) -> Self {
        Self {
            reader: Some(reader),
            buffer: Vec::new(),
            next_line: Slot { number: 0, line: 1, offset: Some(0) },
            waiting: BTreeMap::new(),
            first_lines: HashMap::new(),
            waiting_bytes: 0,
            most_waiting: MOST_WAITING,
            ready: VecDeque::new(),
            given: 0,
        }
    }

    fn take_line(&mut self, mut reader: R) -> io::Result<()> {
        let (length, here) = (read_line(&mut reader, &mut self.buffer)?, self.next_line);
        if length == 0 {
            self.ready.extend(std::mem::take(&mut self.waiting).into_values());
            return Ok(());
        }
        self.reader = Some(reader);
        self.next_line = Slot { line: here.line + 1, offset: here.offset.map(|at| at + length as u64), ..here };
        let line = unwrapped(&self.buffer);
        let Some(record) = Record::parse(&line) else { return Ok(()) };
        let first_line = match record.queue_id {
            // Postfix uses an id again once its message has gone.
            Some(id) if record.event == Event::End => self.first_lines.remove(id).unwrap_or(here.line),
            Some(id) => *self.first_lines.entry(id.to_owned()).or_insert(here.line),
            None => here.line,
        };
        self.waiting.entry(first_line).or_insert_with(|| Entry::new(here, record.queue_id)).add(
            &self.buffer,
            &line,
            &record,
        );
        self.waiting_bytes += line.len() + 1;
        self.release();
        Ok(())
    }

    fn release(&mut self) {
        while let Some((&first_line, _)) = self.waiting.first_key_value().filter(|(_, entry)| entry.has_ended) {
            self.give_out(first_line);
        }
        if self.waiting_bytes <= self.most_waiting {
            return;
        }
        // Sendmail never says that a message has gone, but an old one that was never put off has.
        self.make_room(|entry| entry.has_ended);
        self.make_room(|entry| entry.has_outcome && !entry.has_deferral);
        self.make_room(|_| true);
    }

    /// Frees a quarter of the room, the oldest first, so that this is seldom needed.
    fn make_room(&mut self, may_go: fn(&Entry) -> bool) {
        let leaving: Vec<_> = self.waiting.iter().filter(|(_, entry)| may_go(entry)).map(|(&line, _)| line).collect();
        for first_line in leaving {
            if self.waiting_bytes > self.most_waiting / 4 * 3 {
                self.give_out(first_line);
            }
        }
    }

    fn give_out(&mut self, first_line: usize) {
        let Some(mut entry) = self.waiting.remove(&first_line) else { return };
        if let Some(id) = entry.queue_id.as_ref().filter(|_| !entry.has_ended) {
            self.first_lines.remove(id);
            entry.is_cut = entry.has_deferral;
        }
        self.waiting_bytes -= entry.lines.len();
        self.ready.push_back(entry);
    }
}

impl<R: BufRead> Iterator for Entries<R> {
    type Item = io::Result<Entry>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            match self.ready.pop_front() {
                Some(entry) if entry.has_outcome => {
                    self.given += 1;
                    return Some(Ok(Entry { slot: Slot { number: self.given, ..entry.slot }, ..entry }));
                }
                Some(_) => {}
                None => {
                    let reader = self.reader.take()?;
                    if let Err(error) = self.take_line(reader) {
                        return Some(Err(error));
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn attempt(id: usize, status: &str) -> String {
        format!("Dec 15 09:30:00 mx postfix/smtp[7]: A{id:05}: to=<bob@example.com>, relay=none, status={status} (x)\n")
    }

    fn in_little_room(log: &str) -> Vec<Entry> {
        Entries { most_waiting: 2000, ..Entries::new(log.as_bytes()) }.map(Result::unwrap).collect()
    }

    #[test]
    fn a_waiting_message_outlasts_those_that_have_gone() {
        let others: String = (1..200).map(|id| attempt(id, "sent")).collect();
        let entries = in_little_room(&[attempt(0, "deferred"), others, attempt(0, "sent")].concat());
        let whole = entries.iter().find(|entry| entry.slot.line == 1).unwrap();
        assert_eq!((entries.len(), whole.lines.lines().count(), whole.is_cut), (200, 2, false));
    }

    #[test]
    fn a_waiting_message_that_has_to_make_room_says_so() {
        let entries = in_little_room(&(0..200).map(|id| attempt(id, "deferred")).collect::<String>());
        assert_eq!((entries.len(), entries[0].is_cut, entries[199].is_cut), (200, true, false));
    }
}
