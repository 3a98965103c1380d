//! Postfix's `to=<…>, relay=…, dsn=…, status=… (…)`, and its refusals.

use super::{Attempt, host, value};
use crate::input::log::Record;
use crate::report::Action;

pub fn attempt<'a>(record: &Record<'a>) -> Option<Attempt<'a>> {
    let (fields, outcome) = record.text.split_once(", status=")?;
    let (word, remark) = outcome.split_once(" (").unwrap_or((outcome, ""));
    let (address, relay) = (value(fields, "to=")?, value(fields, "relay=").unwrap_or_default());
    let action = match word.trim() {
        "sent" if is_run_by(record, "discard") => return Some(Attempt::discarded(address)),
        "sent" if is_passed_on(record, relay) || remark.starts_with("forwarded as") => Action::Relayed,
        "sent" => Action::Delivered,
        "deferred" | "SOFTBOUNCE" => Action::Delayed,
        "bounced" => Action::Failed,
        // The `deliverable` and `undeliverable` of an address probe: no message was sent.
        other => Action::Other(other.to_lowercase()),
    };
    Some(Attempt {
        original_address: value(fields, "orig_to="),
        status: value(fields, "dsn="),
        remote_server: host(relay),
        ..Attempt::new(address, action, remark.strip_suffix(')').unwrap_or(remark))
    })
}

fn is_run_by(record: &Record, program: &str) -> bool {
    let mut programs = record.prefix.split(' ').filter_map(|word| word.rsplit_once('/'));
    programs.any(|(_, name)| name.split(['[', ':']).next() == Some(program))
}

/// Where the line was copied without its program, a port other than LMTP's shows SMTP.
fn is_passed_on(record: &Record, relay: &str) -> bool {
    is_run_by(record, "smtp") || (!is_run_by(record, "lmtp") && relay.contains("]:") && !relay.ends_with(":24"))
}

/// `reject: RCPT from name[address]: 550 …; from=<…> to=<…> proto=ESMTP`
pub fn refusal(text: &str) -> Option<Attempt<'_>> {
    let (said, envelope) = text.rsplit_once("; from=<").or_else(|| text.rsplit_once("; proto=")).unwrap_or((text, ""));
    let address = value(envelope, "to=").unwrap_or_default();
    if text.split(':').next()?.ends_with("discard") {
        return Some(Attempt::discarded(address));
    }
    // A header or body check gives its reply after the envelope.
    let after_envelope = envelope.rsplit_once(">: ").map(|(_, reply)| reply);
    let after_client = || Some(said.split_once(']')?.1.split_once(": ")?.1);
    Some(Attempt::refused(address, after_envelope.or_else(after_client).unwrap_or(said)))
}
