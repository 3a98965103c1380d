//! Sendmail's `to=…, mailer=…, dsn=…, stat=…`, and its refusals.

use super::{Attempt, host, value};
use crate::report::Action;

/// One line lists every recipient that had the same result.
pub fn attempts(text: &str) -> Option<Vec<Attempt<'_>>> {
    let (fields, outcome) = text.split_once(", stat=")?;
    let addresses = fields.strip_prefix("to=")?.split(", ").next()?;
    let (status, mailer) = (value(fields, "dsn="), value(fields, "mailer=").unwrap_or_default());
    let is_smtp = mailer.contains("smtp") || mailer == "relay";
    let is_waiting = ["Deferred", "queued"].iter().any(|word| outcome.starts_with(word));
    let action = match status.and_then(|code| code.chars().next()) {
        _ if outcome.starts_with("Sent") && is_smtp => Action::Relayed,
        _ if outcome.starts_with("Sent") => Action::Delivered,
        Some('4') => Action::Delayed,
        _ if is_waiting || outcome.starts_with("Please try again") => Action::Delayed,
        _ => Action::Failed,
    };
    let remote_server = value(fields, "relay=").and_then(host);
    let attempt = |address| Attempt { status, remote_server, ..Attempt::new(address, action.clone(), outcome) };
    let listed = addresses.split(',').map(|written| written.rsplit_once('<').map_or(written, |(_, address)| address));
    Some(listed.map(attempt).collect())
}

/// `ruleset=check_rcpt, arg1=<…>, relay=…, reject=550 …`
pub fn refusal(text: &str) -> Option<Attempt<'_>> {
    let (fields, reply) = text.split_once(", reject=")?;
    // In the other rule sets, the argument is the sender or the client.
    let address = value(fields, "arg1=").filter(|_| fields.starts_with("ruleset=check_rcpt"));
    Some(Attempt::refused(address.unwrap_or_default(), reply))
}
