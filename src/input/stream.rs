//! Reads files, archives, mboxes and logs, and makes a job of each small file or message.

use super::archive::{self, Format};
use super::budget::Budget;
use super::listing::{Listed, list};
use super::mbox::{self, Entries, Entry};
use super::ordered::{self, Push};
use super::unpack::{FIRST_SLOT, from_entry, read_whole, unpack};
use super::{InputError, Loaded, Origin, Unreadable, log};
use crate::limits::{Limit, MESSAGE_BYTES};
use std::io::{self, BufRead, BufReader, Read};
use std::ops::ControlFlow;

/// A file up to this size is read by a worker; a larger one may be an mbox or a log, and is streamed.
const SMALL_FILE: u64 = 1 << 20;

/// Bytes of input. The total is 0 where it is not known.
#[derive(Clone, Copy, Debug, Default)]
pub struct Progress {
    pub done: u64,
    pub total: u64,
}

enum Job {
    Small(Listed),
    /// A small file whose name did not tell that it is one.
    Archive(Listed),
    Whole(Origin, Vec<u8>),
    Entry(Origin, io::Result<Entry>),
    Logged(Origin, log::Entry),
    Failed(InputError),
}

impl Job {
    /// Does what is left to do with the file system.
    fn fetched(self) -> Self {
        let Self::Small(Listed { origin, size }) = self else { return self };
        match origin.open_at(0).map_err(Unreadable::from).and_then(|file| read_small(file, size)) {
            Ok(bytes) if Format::of(&bytes).is_some() => Self::Archive(Listed { origin, size }),
            Ok(bytes) => Self::Whole(origin, bytes),
            Err(cause) => Self::Failed(origin.error(cause)),
        }
    }

    fn open(self) -> Vec<Loaded> {
        match self {
            Self::Small(_) => self.fetched().open(),
            Self::Archive(file) => open_unforeseen_archive(file),
            Self::Whole(origin, bytes) => unpack(&origin, bytes),
            Self::Entry(origin, entry) => vec![from_entry(&origin, entry, Vec::new())],
            Self::Logged(origin, entry) => vec![Ok(entry.into_mail(&origin))],
            Self::Failed(error) => vec![Err(error)],
        }
    }
}

/// The worker that finds one has to hold all of it.
fn open_unforeseen_archive(file: Listed) -> Vec<Loaded> {
    let (mut found, mut held) = (Vec::new(), 0);
    let mut hold = |job: Job, size| {
        held += size;
        (held <= MESSAGE_BYTES as u64).then(|| found.extend(job.open()))
    };
    if (Feeder { push: &mut hold }).stream_file(&file).is_none() {
        found.push(Err(file.origin.error(Limit::InnerArchives)));
    }
    found
}

/// Small enough for a worker to read whole.
fn is_small(file: &Listed) -> bool {
    let extension = file.origin.path().and_then(std::path::Path::extension);
    let is_archive = extension.is_some_and(|found| ["zip", "gz"].iter().any(|known| found.eq_ignore_ascii_case(known)));
    (1..=SMALL_FILE).contains(&file.size) && !is_archive
}

/// Calls `work` on every message, and hands the results to `deliver` in input order, a batch at a time.
pub fn map_in_order<T: Send>(
    origins: &[Origin],
    work: impl Fn(Loaded) -> T + Sync,
    deliver: impl FnMut(Vec<T>, Progress) -> ControlFlow<()>,
) {
    map_batches_in_order(origins, |batch| batch.into_iter().map(&work).collect(), deliver)
}

/// The same for work that is done faster on many messages at once.
pub fn map_batches_in_order<T: Send>(
    origins: &[Origin],
    work: impl Fn(Vec<Loaded>) -> Vec<T> + Sync,
    mut deliver: impl FnMut(Vec<T>, Progress) -> ControlFlow<()>,
) {
    let listed: Vec<_> = origins.iter().flat_map(list).collect();
    let total = listed.iter().flatten().map(|file| file.size).sum();
    let run = |jobs: Vec<Job>| {
        // All files first, so that the kernel's code and ours do not push each other out of the processor's cache.
        let fetched = Vec::from_iter(jobs.into_iter().map(Job::fetched));
        let size = |loaded: &Loaded| loaded.as_ref().map_or(0, |mail| mail.bytes.len() as u64);
        ordered::batches(fetched.into_iter().flat_map(Job::open), size).flat_map(&work).collect()
    };
    let mut deliver = |results, done| deliver(results, Progress { done, total });
    // One small file is not worth starting threads for.
    if let [Ok(file)] = listed.as_slice()
        && is_small(file)
    {
        let _ = deliver(run(vec![Job::Small(file.clone())]), total);
    } else {
        ordered::map(|push| Feeder { push }.feed(listed), run, deliver);
    }
}

struct Feeder<'a> {
    push: Push<'a, Job>,
}

impl Feeder<'_> {
    /// None once nobody listens.
    fn feed(mut self, listed: Vec<Result<Listed, InputError>>) -> Option<()> {
        for file in listed {
            match file {
                Err(error) => (self.push)(Job::Failed(error), 0)?,
                Ok(file @ Listed { size, .. }) if is_small(&file) => (self.push)(Job::Small(file), size)?,
                Ok(file) => self.stream_file(&file)?,
            }
        }
        Some(())
    }

    fn stream_file(&mut self, file: &Listed) -> Option<()> {
        self.stream_or_fail(file, file.origin.open_at(0), &Budget::new(), 0)
    }

    fn stream_or_fail(
        &mut self,
        file: &Listed,
        reader: io::Result<impl Read>,
        budget: &Budget,
        depth: usize,
    ) -> Option<()> {
        match reader.map_err(Unreadable::from).and_then(|mut reader| self.stream(file, &mut reader, budget, depth)) {
            Ok(listening) => listening,
            Err(cause) => (self.push)(Job::Failed(file.origin.error(cause)), file.size),
        }
    }

    /// `depth` is the number of archives around it.
    fn stream_archive(
        &mut self,
        format: Format,
        Listed { origin, size }: &Listed,
        reader: &mut dyn Read,
        budget: &Budget,
        depth: usize,
    ) -> Result<Option<()>, Unreadable> {
        let (inner_depth, member) = (Budget::enter(depth)?, |origin| Listed { origin, size: 0 });
        let reader: Box<dyn Read> = if depth == 0 { Box::new(budget.earning(reader)) } else { Box::new(reader) };
        if format == Format::Gzip {
            let content = budget.spending(archive::gunzip(reader));
            return Ok(self.stream_or_fail(&member(archive::inside_gzip(origin)), Ok(content), budget, inner_depth));
        }
        // A zip has its directory at the end.
        let store = if matches!(origin, Origin::Path(path) if path.is_file()) {
            budget.earn(*size);
            origin.clone()
        } else {
            let bytes = read_whole(reader, *size)?;
            budget.hold(bytes.len())?;
            Origin::memory("", &bytes)
        };
        let mut entries = archive::inside_zip(origin, &store)?.into_iter().take_while(|_| !budget.is_spent());
        Ok(entries.try_for_each(|entry| match entry {
            Ok(inner) => {
                let content = inner.open_at(0).map(|content| budget.spending(content));
                self.stream_or_fail(&member(inner), content, budget, inner_depth)
            }
            Err(error) => (self.push)(Job::Failed(error), 0),
        }))
    }

    fn stream(
        &mut self,
        file @ Listed { origin, size }: &Listed,
        reader: &mut dyn Read,
        budget: &Budget,
        depth: usize,
    ) -> Result<Option<()>, Unreadable> {
        let mut reader = BufReader::with_capacity(1 << 16, reader);
        let mut head = Vec::new();
        (&mut reader).take(4096).read_to_end(&mut head)?;
        if let Some(format) = Format::of(&head) {
            return self.stream_archive(format, file, &mut head.as_slice().chain(reader), budget, depth);
        }
        if !mbox::is_mbox(&head) {
            // A system log may hold much else before its first line about mail.
            (&mut reader).take(SMALL_FILE).read_to_end(&mut head)?;
        }
        let reader = head.as_slice().chain(reader);
        if let Some(format) = super::foreign::identify(&head) {
            return Err(Unreadable::Foreign(format));
        }
        let text = head.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(&head).trim_ascii_start();
        if mbox::is_mbox(text) {
            return self.stream_mbox(origin, reader, &head[..head.len() - text.len()]);
        }
        if head.len() as u64 > SMALL_FILE && log::is_log(text) {
            return self.stream_log(origin, reader);
        }
        let bytes = read_whole(reader, *size)?;
        let size = bytes.len() as u64;
        Ok((self.push)(Job::Whole(origin.clone(), bytes), size))
    }

    fn stream_log(&mut self, origin: &Origin, reader: impl BufRead) -> Result<Option<()>, Unreadable> {
        let mut entries = log::Entries::new(reader).peekable();
        entries.peek().ok_or(Unreadable::LogWithoutAttempts)?;
        for entry in entries {
            let entry = entry?;
            let size = entry.lines.len() as u64;
            if (self.push)(Job::Logged(origin.clone(), entry), size).is_none() {
                return Ok(None);
            }
        }
        Ok(Some(()))
    }

    fn stream_mbox(
        &mut self,
        origin: &Origin,
        mut reader: impl BufRead,
        above: &[u8],
    ) -> Result<Option<()>, Unreadable> {
        reader.consume(above.len());
        let mut first = FIRST_SLOT;
        first.line += crate::text::lines::count_line_ends(above);
        first.offset = Some(above.len() as u64);
        Ok(Entries::new(reader, first)?.try_for_each(|entry| {
            let size = entry.as_ref().map_or(0, |entry| entry.bytes.as_ref().map_or(0, Vec::len));
            (self.push)(Job::Entry(origin.clone(), entry), size as u64)
        }))
    }
}

/// In one system call, unless the file has changed since it was listed.
fn read_small(mut file: impl Read, size: u64) -> Result<Vec<u8>, Unreadable> {
    let mut bytes = vec![0; size as usize + 1];
    let length = file.read(&mut bytes)?;
    bytes.truncate(length);
    if length as u64 == size { Ok(bytes) } else { read_whole(bytes.as_slice().chain(file), size) }
}
