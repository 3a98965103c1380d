//! Prints something for every message of the inputs, in order, with progress and errors on standard error.

use super::Exit;
use super::arguments::Listing;
use super::left_out::LeftOutFiles;
use super::terminal::complain;
use crate::input::{self, InputError, Loaded};
use crate::inspection::{Inspection, inspect};
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::time::{Duration, Instant};

struct Printed<T> {
    text: Vec<u8>,
    kept: Vec<T>,
    error: Option<InputError>,
}

/// `render` runs on any core; what it returns reaches `collect` in input order.
pub fn print_each<T: Send>(
    paths: &[PathBuf],
    listing: &Listing,
    render: impl Fn(Inspection, &mut Vec<u8>) -> T + Sync,
    mut collect: impl FnMut(T),
) -> io::Result<Exit> {
    crate::explain::prepare();
    let work = |loaded: Loaded| {
        let mut printed = Printed { text: Vec::with_capacity(4096), kept: Vec::new(), error: None };
        match inspect(loaded) {
            Ok(inspections) => {
                for inspection in inspections {
                    printed.error = inspection.message.limit.map(|limit| inspection.message.source.error(limit));
                    printed.kept.push(render(inspection, &mut printed.text));
                }
            }
            Err(error) => printed.error = Some(error),
        }
        printed
    };
    let (mut exit, mut written, mut progress) = (Exit::Done, Ok(()), Meter::default());
    let mut left_out = LeftOutFiles::new(listing);
    let prints_to_terminal = io::stdout().is_terminal();
    let mut out = io::BufWriter::with_capacity(1 << 16, io::stdout().lock());
    input::map_in_order(&super::origins(paths), work, |batch, done| {
        progress.advance(batch.len(), done);
        let reaches_terminal = prints_to_terminal || batch.iter().any(|printed| printed.error.is_some());
        written = progress.aside(reaches_terminal, || {
            for Printed { text, kept, error } in batch {
                out.write_all(&text)?;
                kept.into_iter().for_each(&mut collect);
                if let Some(error) = error {
                    out.flush()?;
                    if error.is_left_out() { left_out.add(&error) } else { exit = complain(error) }
                }
            }
            out.flush()
        });
        if written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    drop(progress);
    left_out.finish();
    written.map(|()| exit)
}

/// A bar that appears only on a terminal, and only once the work has taken a moment.
struct Meter {
    started: Instant,
    messages: usize,
    bar: Option<ProgressBar>,
}

impl Default for Meter {
    fn default() -> Self {
        Self { started: Instant::now(), messages: 0, bar: None }
    }
}

impl Meter {
    fn advance(&mut self, messages: usize, input::Progress { done, total }: input::Progress) {
        self.messages += messages;
        if self.bar.is_none() && self.started.elapsed() > Duration::from_millis(300) && io::stderr().is_terminal() {
            let template = if total > 0 { "{wide_bar} {percent}% {msg}" } else { "{spinner} {msg}" };
            self.bar = ProgressStyle::with_template(template).ok().map(|style| {
                ProgressBar::new(total).with_style(style).with_finish(indicatif::ProgressFinish::AndClear)
            });
        }
        if let Some(bar) = &self.bar {
            bar.set_message(crate::text::words::count(self.messages, "message"));
            bar.set_position(done);
        }
    }

    fn aside<T>(&self, reaches_terminal: bool, print: impl FnOnce() -> T) -> T {
        match &self.bar {
            Some(bar) if reaches_terminal => bar.suspend(print),
            _ => print(),
        }
    }
}
