//! Reads the JSON of a TLS report (RFC 8460 §4.4).

use super::{Aggregate, AggregateKind, Failure, Trouble, name};
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
struct TlsReport {
    organization_name: Option<String>,
    report_id: Option<String>,
    #[serde(default)]
    date_range: TlsPeriod,
    policies: Vec<PolicyResults>,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
struct TlsPeriod {
    start_datetime: Option<String>,
    end_datetime: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
struct PolicyResults {
    policy: Policy,
    summary: Totals,
    failure_details: Option<Vec<TlsFailure>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
struct Policy {
    policy_domain: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "kebab-case", default)]
struct Totals {
    total_successful_session_count: u64,
    total_failure_session_count: u64,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "kebab-case", default)]
struct TlsFailure {
    result_type: Option<String>,
    receiving_mx_hostname: Option<String>,
    failed_session_count: u64,
}

/// Reads every report in the text, since people join files.
pub fn read(text: &str) -> Result<Vec<Aggregate>, String> {
    let mut found = Vec::new();
    for report in serde_json::Deserializer::from_str(text).into_iter() {
        found.extend(by_domain(report.map_err(|error| error.to_string())?));
    }
    Ok(found)
}

/// Returns one aggregate for each domain that the report has a policy of.
fn by_domain(report: TlsReport) -> Vec<Aggregate> {
    let seconds = |time: Option<String>| Some(chrono::DateTime::parse_from_rfc3339(&time?).ok()?.timestamp());
    let empty = Aggregate {
        kind: AggregateKind::Tls,
        reporter: name(report.organization_name),
        id: name(report.report_id),
        domain: None,
        begin: seconds(report.date_range.start_datetime),
        end: seconds(report.date_range.end_datetime),
        passed: 0,
        failed: 0,
        failures: Vec::new(),
    };
    let mut by_domain = BTreeMap::new();
    for PolicyResults { policy, summary, failure_details } in report.policies {
        let domain = name(policy.policy_domain).map(|domain| domain.to_lowercase());
        let (passed, failed) = (summary.total_successful_session_count, summary.total_failure_session_count);
        let failures = failure_details.into_iter().flatten().map(failure).collect();
        let sum = by_domain.entry(domain.clone()).or_insert_with(|| Aggregate { domain, ..empty.clone() });
        sum.add(&Aggregate { passed, failed, failures, ..empty.clone() });
    }
    if by_domain.is_empty() { vec![empty] } else { by_domain.into_values().collect() }
}

fn failure(detail: TlsFailure) -> Failure {
    Failure {
        source: name(detail.result_type).unwrap_or_default().to_lowercase(),
        count: detail.failed_session_count,
        stopped: 0,
        trouble: Trouble::Tls(name(detail.receiving_mx_hostname)),
    }
}
