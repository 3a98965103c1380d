//! Reads Sendmail's `to=…, mailer=…, dsn=…, stat=…`, and its refusals.

use super::{LogLine, filled, host, incoming, is_queue_id, outgoing, value};
use crate::conversation::Channel;
use crate::input::records::{Ending, Record, RecordedAttempt};
use crate::standard::Action;

pub fn read(line: &LogLine) -> Option<Record> {
    let refused = |attempt| Record::refusal(RecordedAttempt { hop: incoming("", None), ..attempt });
    match line.text {
        text if text.starts_with("ruleset=") => by_rule_set(text).map(refused),
        _ if line.id.is_none() => None,
        text if text.starts_with("to=") => attempts(text).map(Record::of),
        text if text.starts_with("Milter: ") => by_filter(text).map(refused),
        text if is_expiry(text) => Some(Record { ending: Some(Ending::Expired), ..Record::default() }),
        text => {
            // `<ann@example.org>... User unknown` is the reply to RCPT, without its code.
            let (address, words) = text.strip_prefix('<')?.split_once(">... ")?;
            let is_temporary = words.starts_with("Deferred");
            Some(refused(RecordedAttempt::new(
                address,
                if is_temporary { Action::Delayed } else { Action::Failed },
                words,
            )))
        }
    }
}

/// Recognises `ID: sender notify: Cannot send message for 5 days`, where ID is that of the bounce.
fn is_expiry(text: &str) -> bool {
    let Some((_, why)) = text.split_once(": ").filter(|(id, _)| is_queue_id(id)) else { return false };
    why.split_once(": ").is_some_and(|(_, words)| words.starts_with("Cannot send message for "))
}

/// One line lists every recipient that had the same result.
fn attempts(text: &str) -> Option<Vec<RecordedAttempt>> {
    let (fields, outcome) = text.split_once(", stat=")?;
    let addresses = fields.strip_prefix("to=")?.split(", ").next()?;
    let (status, mailer) = (filled(fields, "dsn="), value(fields, "mailer=").unwrap_or_default());
    let is_smtp = mailer.contains("smtp") || mailer == "relay";
    let is_waiting = ["Deferred", "queued", "Please try again"].iter().any(|word| outcome.starts_with(word));
    let action = match status.as_deref().and_then(|code| code.chars().next()) {
        _ if outcome.starts_with("Sent") && is_smtp => Action::Relayed,
        _ if outcome.starts_with("Sent") => Action::Delivered,
        Some('4') => Action::Delayed,
        _ if is_waiting => Action::Delayed,
        _ => Action::Failed,
    };
    let channel = match mailer {
        "relay" => Some(Channel::Relay),
        "local" => Some(Channel::Store),
        _ => is_smtp.then_some(Channel::Internet),
    };
    let shared = if outcome.starts_with("quarantined") {
        RecordedAttempt::held("", outcome)
    } else {
        let remote_server = value(fields, "relay=").and_then(host);
        RecordedAttempt {
            status,
            hop: outgoing("", channel),
            remote_server,
            ..RecordedAttempt::new("", action, outcome)
        }
    };
    let owner = value(fields, "ctladdr=").unwrap_or_default();
    let attempt = |address| match address {
        "/dev/null" => RecordedAttempt::discarded(owner, address),
        _ => shared.for_address(address),
    };
    let listed = addresses.split(',').map(|written| written.rsplit_once('<').map_or(written, |(_, address)| address));
    Some(listed.map(attempt).collect())
}

/// Reads `ruleset=check_rcpt, arg1=<…>, relay=…, reject=550 …`.
fn by_rule_set(text: &str) -> Option<RecordedAttempt> {
    // In the other rule sets, the argument is the sender or the client.
    refused_or_discarded(text, value(text, "arg1=").filter(|_| text.starts_with("ruleset=check_rcpt")))
}

/// Reads `Milter: to=<…>, reject=550 …`, or `Milter: data, discard`.
fn by_filter(text: &str) -> Option<RecordedAttempt> {
    refused_or_discarded(text, value(text, "to="))
}

fn refused_or_discarded(text: &str, address: Option<&str>) -> Option<RecordedAttempt> {
    let address = address.unwrap_or_default();
    match text.split_once(", reject=") {
        Some((_, reply)) => Some(RecordedAttempt::refused(address, reply)),
        None => text.ends_with(", discard").then(|| RecordedAttempt::discarded(address, text)),
    }
}
