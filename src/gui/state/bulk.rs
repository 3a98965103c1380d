//! Exports of many rows. Each message is read again, so memory does not grow with their number.

use super::Row;
use crate::export::bulk::{Export, Folder};
use crate::export::{Operation, csv, json};
use crate::input::{self, Origin, Progress};
use crate::output;
use crate::text::words::count;
use rayon::prelude::*;
use std::io;
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::Arc;

/// Enough rows to keep the cores busy, and few enough that Cancel is felt at once.
const ROWS_AT_A_TIME: usize = 256;
const CANCELLED: &str = "The export was cancelled, and nothing was saved";

/// The files that may not be written over.
pub struct Inputs {
    pub rows: Vec<Arc<Row>>,
    pub opened: Vec<Origin>,
}

impl Inputs {
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        let files = self.rows.chunk_by(|a, b| a.source.origin.path() == b.source.origin.path());
        files.map(|same| &same[0].source.origin).chain(&self.opened).filter_map(Origin::path)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ListFormat {
    Csv,
    Json,
}

impl ListFormat {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Json => "jsonl",
        }
    }
}

/// `advance` hears of the progress, and may cancel.
pub fn save_list(
    path: &Path,
    format: ListFormat,
    rows: &[Arc<Row>],
    inputs: &Inputs,
    advance: impl Fn(Progress) -> ControlFlow<()>,
) -> Result<String, String> {
    let render = |row: &Arc<Row>| {
        let (inspection, mut out) = (row.inspect().map_err(io::Error::other)?, Vec::new());
        match format {
            ListFormat::Csv => csv::rows(&mut out, &inspection),
            ListFormat::Json => json::show(&mut out, &inspection),
        }
        Ok(out)
    };
    let mut is_cancelled = false;
    let written = output::write(path, inputs.paths(), |file| {
        file.write_all(if format == ListFormat::Csv { csv::HEADER.as_bytes() } else { b"" })?;
        for (done, chunk) in (0..).step_by(ROWS_AT_A_TIME).zip(rows.chunks(ROWS_AT_A_TIME)) {
            is_cancelled = advance(Progress { done, total: rows.len() as u64 }).is_break();
            if is_cancelled {
                return Err(io::ErrorKind::Interrupted.into());
            }
            let texts: Vec<_> = chunk.par_iter().map(render).collect::<io::Result<_>>()?;
            file.write_all(&texts.concat())?;
        }
        Ok(())
    });
    match written {
        Ok(()) => Ok(format!("Saved {} to {}", count(rows.len(), "message"), path.display())),
        Err(_) if is_cancelled => Ok(CANCELLED.to_owned()),
        Err(error) => Err(error.to_string()),
    }
}

pub fn export_into(
    path: &Path,
    operation: &Operation,
    rows: &[Arc<Row>],
    advance: impl Fn(Progress) -> ControlFlow<()>,
) -> Result<String, String> {
    let (mut folder, mut errors, mut seen) = (Folder::new(path), Vec::new(), std::collections::HashSet::new());
    for (done, row) in (0..).zip(rows) {
        if advance(Progress { done, total: rows.len() as u64 }).is_break() {
            let left =
                |error| format!("The export was cancelled, but files of it are left in {}: {error}", path.display());
            return folder.take_back().map(|()| CANCELLED.to_owned()).map_err(left);
        }
        // Reports that are attached to one message are saved with it, once.
        if row.attachment.is_none() || seen.insert(row.source.label()) {
            errors.extend(Export::of(input::load(&row.source), operation).and_then(|export| folder.add(export)).err());
        }
    }
    let saved = count(folder.written.len(), "message");
    let done = format!("Saved {saved} to {}; {} of them lost something", path.display(), folder.lossy);
    match errors.first() {
        Some(first) => {
            Err(format!("{done}. {} could not be saved. The first: {first}", count(errors.len(), "message")))
        }
        None => Ok(done),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{CLASSIC, inspected};

    #[test]
    fn a_cancelled_export_leaves_nothing_behind() {
        let folder = tempfile::tempdir().unwrap();
        let rows = vec![Arc::new(Row::new(&inspected(CLASSIC))); 2 * ROWS_AT_A_TIME];
        let cancel_midway = |progress: Progress| match progress.done {
            0..3 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        };
        let inputs = Inputs { rows: Vec::new(), opened: Vec::new() };
        let list = save_list(&folder.path().join("list.csv"), ListFormat::Csv, &rows, &inputs, cancel_midway);
        let copies = export_into(folder.path(), &Operation::Fix(Default::default()), &rows, cancel_midway);
        assert_eq!([list.unwrap(), copies.unwrap()], [CANCELLED; 2]);
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    }
}
