//! Writes the JSON of `show --summary`. Users script against it: keys may be added, never renamed.

use crate::diagnose::{Certainty, Details, Outcome, Party};
use crate::export::aggregate_json::AggregateObject;
use crate::export::json_values::{AdviceText, utc_time, write_line};
use crate::overview::{Incident, Overview, Period};
use crate::text::catalogue::Language;
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Serialize)]
struct OverviewObject<'a> {
    messages: usize,
    #[serde(flatten)]
    period: Times,
    outcomes: &'a BTreeMap<Outcome, usize>,
    incidents: Vec<IncidentObject<'a>>,
    aggregates: Vec<AggregateObject<'a>>,
    notes: Vec<String>,
}

#[derive(Serialize)]
struct IncidentObject<'a> {
    reason: &'static str,
    provider: Option<&'static str>,
    details: &'a Details,
    domain: Option<&'a str>,
    fixer: Party,
    certainty: Certainty,
    recipients: usize,
    #[serde(flatten)]
    period: Times,
    delivered_since: bool,
    /// The incidents for an admin are numbered from 1, the most pressing first.
    urgency: Option<usize>,
    addresses: &'a BTreeSet<String>,
    ips: &'a BTreeSet<String>,
    reporters: &'a BTreeSet<String>,
    servers: &'a BTreeSet<String>,
    reply: Option<&'a str>,
    advice: AdviceText,
}

#[derive(Serialize)]
struct Times {
    first: Option<String>,
    last: Option<String>,
}

fn times(Period { first, last }: Period) -> Times {
    Times { first: first.and_then(utc_time), last: last.and_then(utc_time) }
}

fn incident(overview: &Overview, place: usize, language: Language) -> IncidentObject<'_> {
    let incident @ Incident { evidence, .. } = &overview.incidents[place];
    IncidentObject {
        reason: &incident.key.reason.name,
        provider: incident.key.provider,
        details: &incident.details,
        domain: incident.key.domain(),
        fixer: incident.fixer(),
        certainty: incident.certainty(),
        recipients: incident.recipients,
        period: times(incident.period),
        delivered_since: incident.delivered_since,
        urgency: overview.triage.urgent.iter().position(|&urgent| urgent == place).map(|rank| rank + 1),
        addresses: &evidence.addresses.names,
        ips: &evidence.ips.names,
        reporters: &evidence.reporters.names,
        servers: &evidence.servers.names,
        reply: evidence.reply.as_deref(),
        advice: AdviceText::of(incident.advice(language), language),
    }
}

pub fn line(overview: &Overview, language: Language) -> Vec<u8> {
    let object = OverviewObject {
        messages: overview.messages,
        period: times(overview.period),
        outcomes: &overview.outcomes,
        incidents: (0..overview.incidents.len()).map(|place| incident(overview, place, language)).collect(),
        aggregates: overview.aggregates.iter().map(|one| AggregateObject::of(one, language)).collect(),
        notes: overview.caveats(Language::ENGLISH),
    };
    let mut out = Vec::new();
    write_line(&mut out, &object);
    out
}
