//! Gives a report the transcript that lies beside it: `x.smtp` belongs to `x.eml`.

use super::arguments::read_transcript;
use crate::check::Options;
use crate::input::Origin;
use crate::inspection::Inspection;
use crate::report::Kind;
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// Returns the options for this one file. The error names a transcript that cannot be read.
pub fn options_for<'a>(inspection: &Inspection, given: &'a Options) -> Result<Cow<'a, Options>, String> {
    let Origin::Path(path) = &inspection.message.source.origin else { return Ok(Cow::Borrowed(given)) };
    if has_extension(path, "smtp") && path.with_extension("eml").is_file() {
        // `--require` is about the reports, and not about the files that go with them.
        return Ok(Cow::Owned(Options { required_kinds: Vec::new(), ..given.clone() }));
    }
    let is_answer = matches!(inspection.report.kind, Kind::Delivery | Kind::Disposition);
    if is_answer
        && given.transcript.is_none()
        && let Some(beside) = transcript_beside(path)
    {
        let transcript = read_transcript(&beside)?;
        // The dialogue in which a report arrived is not the one that it answers.
        if !transcript.has_carried(&inspection.message) {
            return Ok(Cow::Owned(Options { transcript: Some(transcript), ..given.clone() }));
        }
    }
    Ok(Cow::Borrowed(given))
}

/// `x.report.eml` is the report on `x.eml`, and so answers `x.smtp` too.
fn transcript_beside(report: &Path) -> Option<PathBuf> {
    if !has_extension(report, "eml") {
        return None;
    }
    let stem = report.with_extension("");
    let of_original = has_extension(&stem, "report").then(|| stem.with_extension("smtp"));
    [Some(report.with_extension("smtp")), of_original].into_iter().flatten().find(|path| path.is_file())
}

fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}
