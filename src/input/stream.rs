//! Reads files, mboxes and logs, and makes a job of each small file or message.

use super::listing::{Listed, list};
use super::mbox::{self, Entries, Entry};
use super::ordered::{self, Push};
use super::unpack::{FIRST_SLOT, from_entry, read_whole, unpack};
use super::{InputError, Loaded, Origin, Unreadable, log};
use std::fs::File;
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
    Whole(Origin, Vec<u8>),
    Entry(Origin, io::Result<Entry>),
    Logged(Origin, log::Entry),
    Failed(InputError),
}

impl Job {
    fn open(self) -> Vec<Loaded> {
        match self {
            Self::Small(Listed { origin, size }) => {
                match open(&origin).map_err(Unreadable::from).and_then(|file| read_small(file, size)) {
                    Ok(bytes) => unpack(&origin, bytes),
                    Err(cause) => vec![Err(origin.error(cause))],
                }
            }
            Self::Whole(origin, bytes) => unpack(&origin, bytes),
            Self::Entry(origin, entry) => vec![from_entry(&origin, entry, Vec::new())],
            Self::Logged(origin, entry) => vec![Ok(entry.into_mail(&origin))],
            Self::Failed(error) => vec![Err(error)],
        }
    }
}

/// Calls `work` on every message, and hands the results to `deliver` in input order, a batch at a time.
pub fn map_in_order<T: Send>(
    origins: &[Origin],
    work: impl Fn(Loaded) -> T + Sync,
    mut deliver: impl FnMut(Vec<T>, Progress) -> ControlFlow<()>,
) {
    let listed: Vec<_> = origins.iter().flat_map(list).collect();
    let total = listed.iter().flatten().map(|file| file.size).sum();
    let run = |job: Job| job.open().into_iter().map(&work);
    let mut deliver = |results, done| deliver(results, Progress { done, total });
    // One small file is not worth starting threads for.
    if let [Ok(file @ Listed { size: 1..=SMALL_FILE, .. })] = listed.as_slice() {
        let _ = deliver(run(Job::Small(file.clone())).collect(), total);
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
                Ok(file @ Listed { size: size @ 1..=SMALL_FILE, .. }) => (self.push)(Job::Small(file), size)?,
                Ok(file) => match self.stream(&file) {
                    Ok(listening) => listening?,
                    Err(cause) => (self.push)(Job::Failed(file.origin.error(cause)), file.size)?,
                },
            }
        }
        Some(())
    }

    fn stream(&mut self, Listed { origin, size }: &Listed) -> Result<Option<()>, Unreadable> {
        let mut reader = BufReader::with_capacity(1 << 16, open(origin)?);
        let mut head = Vec::new();
        (&mut reader).take(4096).read_to_end(&mut head)?;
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

fn open(origin: &Origin) -> io::Result<Box<dyn Read + '_>> {
    Ok(match origin {
        Origin::Path(path) => Box::new(File::open(path)?),
        Origin::StandardInput => Box::new(io::stdin().lock()),
        Origin::Memory { bytes, .. } => Box::new(&bytes[..]),
    })
}
