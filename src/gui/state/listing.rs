//! The message list after filtering and sorting, and the counts for its charts.

use super::{Addresses, Row};
use crate::address::domain;
use crate::explain::{Brief, Cause, Outcome, Reason};
use std::cmp::Reverse;
use std::collections::HashMap;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Date,
    Recipient,
    Outcome,
    Reason,
    Status,
    Findings,
    /// These three are of the list by address.
    Action,
    Reports,
    First,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Query {
    pub is_by_address: bool,
    pub search: String,
    pub outcome: Option<Outcome>,
    pub cause: Option<Cause>,
    pub reason: Option<&'static Reason>,
    pub domain: Option<String>,
    /// None keeps the order of the input.
    pub sort: Option<Column>,
    pub is_descending: bool,
}

fn domain_of(brief: &Brief) -> &str {
    domain::of(&brief.address).unwrap_or_default()
}

impl Query {
    pub fn is_filtering(&self) -> bool {
        !self.search.is_empty() || self.outcome.is_some() || self.asks_about_recipient()
    }

    fn asks_about_recipient(&self) -> bool {
        self.cause.is_some() || self.reason.is_some() || self.domain.is_some()
    }

    pub fn admits(&self, brief: &Brief) -> bool {
        self.outcome.is_none_or(|outcome| outcome == brief.outcome)
            && self.cause.is_none_or(|cause| Some(cause) == brief.cause())
            && self.reason.is_none_or(|reason| Some(reason) == brief.reason)
            && self.domain.as_ref().is_none_or(|name| *name == domain_of(brief).to_lowercase())
    }

    /// The recipient that stands for the row: the worst off of those that the filters admit.
    pub fn lead<'a>(&self, row: &'a Row) -> Option<&'a Brief> {
        const ENOUGH: usize = 200;
        row.digest.recipients.iter().filter(|brief| self.admits(brief)).take(ENOUGH).min_by_key(|brief| brief.outcome)
    }

    pub fn outcome_of(&self, row: &Row) -> Outcome {
        self.lead(row).map_or(Outcome::of_kind(row.digest.kind), |brief| brief.outcome)
    }

    fn keeps(&self, row: &Row, words: &[String]) -> bool {
        let passes_empty = || {
            row.digest.recipients.is_empty()
                && !self.asks_about_recipient()
                && self.outcome.is_none_or(|outcome| outcome == self.outcome_of(row))
        };
        if self.lead(row).is_none() && !passes_empty() {
            return false;
        }
        if words.is_empty() {
            return true;
        }
        let mut text = format!(
            "{} {} {}",
            row.digest.subject,
            row.source.origin.file_name(),
            row.digest.message_id.as_deref().unwrap_or_default()
        );
        for brief @ Brief { address, alias, outcome, reason, status, .. } in &row.digest.recipients {
            let status = status.map(|code| code.to_string()).unwrap_or_default();
            text.extend([
                " ",
                address,
                " ",
                alias.as_deref().unwrap_or_default(),
                " ",
                outcome.label(),
                " ",
                brief.cause().map_or("", Cause::label),
                " ",
                reason.map_or("", Reason::title),
                " ",
                &status,
            ]);
        }
        let text = text.to_lowercase();
        words.iter().all(|word| text.contains(word))
    }
}

pub struct Bar<T> {
    pub key: T,
    pub count: usize,
}

#[derive(Default)]
pub struct Listing {
    pub rows: Vec<Arc<Row>>,
    /// One for each row. Every frame looks for one, and must not have to visit the rows.
    pub ids: Vec<u64>,
    /// Empty unless the query asks for it.
    pub addresses: Addresses,
    /// Recipients with a reason, among the listed rows; the most first.
    pub by_reason: Vec<Bar<&'static Reason>>,
    pub by_domain: Vec<Bar<String>>,
    /// What there is to filter by, among all rows.
    pub outcomes: Vec<Outcome>,
    pub causes: Vec<Cause>,
    pub reasons: Vec<&'static Reason>,
}

/// The long tail of domains would fill the chart with single bounces.
const MOST_DOMAINS: usize = 20;

/// The most frequent first.
pub fn tally<T: Ord + std::hash::Hash>(keys: impl Iterator<Item = T>) -> Vec<Bar<T>> {
    let mut counts = HashMap::new();
    keys.for_each(|key| *counts.entry(key).or_default() += 1);
    let mut bars: Vec<_> = counts.into_iter().map(|(key, count)| Bar { key, count }).collect();
    bars.sort_by(|a, b| b.count.cmp(&a.count).then(a.key.cmp(&b.key)));
    bars
}

impl Listing {
    pub fn new(mut rows: Vec<Arc<Row>>, query: &Query) -> Self {
        let all = || rows.iter().flat_map(|row| &row.digest.recipients);
        let without_recipients =
            rows.iter().filter(|row| row.digest.recipients.is_empty()).map(|row| Outcome::of_kind(row.digest.kind));
        let outcomes =
            tally(all().map(|brief| brief.outcome).chain(without_recipients)).into_iter().map(|bar| bar.key).collect();
        let causes = tally(all().filter_map(Brief::cause)).into_iter().map(|bar| bar.key).collect();
        let reasons = tally(all().filter_map(|brief| brief.reason)).into_iter().map(|bar| bar.key).collect();

        let addresses = if query.is_by_address { Addresses::new(&rows, query) } else { Addresses::default() };
        let words: Vec<_> = query.search.split_whitespace().map(str::to_lowercase).collect();
        rows.retain(|row| query.keeps(row, &words));
        match query.sort {
            None | Some(Column::Action | Column::Reports | Column::First) => {}
            Some(Column::Date) => rows.sort_by_key(|row| row.digest.time),
            Some(Column::Recipient) => {
                rows.sort_by_cached_key(|row| query.lead(row).map(|brief| brief.address.to_lowercase()))
            }
            Some(Column::Outcome) => rows.sort_by_cached_key(|row| query.outcome_of(row)),
            Some(Column::Reason) => {
                rows.sort_by_cached_key(|row| query.lead(row).and_then(|brief| brief.reason).map(Reason::title))
            }
            Some(Column::Status) => rows.sort_by_cached_key(|row| query.lead(row).and_then(|brief| brief.status)),
            Some(Column::Findings) => rows.sort_by_key(|row| Reverse((row.errors, row.warnings))),
        }
        if query.is_descending {
            rows.reverse();
        }
        let troubled = || {
            rows.iter()
                .flat_map(|row| &row.digest.recipients)
                .filter(|brief| brief.reason.is_some() && query.admits(brief))
        };
        let by_reason = tally(troubled().filter_map(|brief| brief.reason));
        let mut by_domain =
            tally(troubled().map(|brief| domain_of(brief).to_lowercase()).filter(|name| !name.is_empty()));
        by_domain.truncate(MOST_DOMAINS);
        let ids = rows.iter().map(|row| row.id).collect();
        Self { rows, ids, addresses, by_reason, by_domain, outcomes, causes, reasons }
    }

    pub fn place_of(&self, id: u64) -> Option<usize> {
        self.ids.iter().position(|&listed| listed == id)
    }
}
