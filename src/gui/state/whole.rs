//! Holds the overview of the open rows, and what there is to filter them by.

use super::query::Sieve;
use super::{Filters, Rows};
use crate::diagnose::{Cause, Reason};
use crate::overview::story::Observation;
use crate::overview::{Overview, OverviewBuilder};
use crate::text::catalogue::Language;

#[derive(Default)]
pub struct WholeOverview {
    pub overview: Overview,
    /// These two are in the order of their largest incidents.
    pub reasons: Vec<&'static Reason>,
    pub causes: Vec<Cause>,
}

impl WholeOverview {
    /// The overview holds each mail of which the search finds any row.
    pub fn of(rows: &Rows, search: &Filters, language: Language) -> Self {
        let (mails, sieve) = (rows.mails(), Sieve::new(search, rows));
        let is_found = |member: &Observation| {
            let row = &mails.rows[member.report()];
            sieve.has_words(row, row.digest.reported_on(member.row()), language)
        };
        let mut builder = OverviewBuilder::within(sieve.span);
        builder.add(&mails.stories, |story| story.members().any(is_found));
        let overview = builder.finish();
        let reasons = distinct(overview.incidents.iter().map(|incident| incident.key.reason));
        let causes = distinct(reasons.iter().filter_map(|reason| reason.cause));
        Self { overview, reasons, causes }
    }
}

fn distinct<T: Copy + Eq + std::hash::Hash>(all: impl Iterator<Item = T>) -> Vec<T> {
    let mut seen = std::collections::HashSet::new();
    all.filter(|&one| seen.insert(one)).collect()
}
