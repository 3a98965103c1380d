//! Reads what Courier's daemons log of each recipient, and the commands that its SMTP server refused.

use super::{LogLine, bracketed, filled, incoming, outgoing, value};
use crate::conversation::{Channel, Stage};
use crate::input::records::{Ending, Record, RecordedAttempt};
use crate::standard::{Action, Reply};

pub fn read(line: &LogLine) -> Option<Record> {
    if let Some(rest) = line.text.strip_prefix("error,relay=") {
        return refusal(rest);
    }
    let record = if line.text.starts_with("id=") {
        delivery(line)?
    } else if line.text.starts_with("completed,id=") {
        Record::ended(Ending::Left)
    } else {
        return None;
    };
    Some(record.keyed(value(line.text, "id=")))
}

/// Reads `ADDRESS,from=<…>,to=<…>: 550 …`. A failed sign-in or a mistyped command is about no message.
fn refusal(text: &str) -> Option<Record> {
    let Some((client, envelope)) = text.split_once(",from=") else { return Some(Record::default()) };
    let (sender, rest) = bracketed(envelope)?;
    let (address, rest) = rest.strip_prefix(",to=").and_then(bracketed).unwrap_or(("", rest));
    let client = client.split(',').next()?.trim_start_matches("::ffff:");
    let hop = incoming(&format!("[{client}]"), Some(Stage::Recipient).filter(|_| !address.is_empty()));
    let attempt = RecordedAttempt { hop, ..RecordedAttempt::refused(address, rest.strip_prefix(": ")?) };
    Some(Record::refusal(attempt).sent_by(Some(sender.to_owned()).filter(|sender| !sender.is_empty())))
}

/// Reads `id=…,from=<…>,addr=<…>`. One line goes on with the reply, and the next with the outcome.
fn delivery(line: &LogLine) -> Option<Record> {
    let (address, rest) = bracketed(line.text.split_once(",addr=")?.1)?;
    let (field, words) = rest.split_once(": ")?;
    let is_local = line.program == "courierlocal";
    let success = if is_local { Action::Delivered } else { Action::Relayed };
    let sequel = |action| RecordedAttempt { is_sequel: true, ..RecordedAttempt::new(address, action, "") };
    let attempt = match (field.rsplit(',').next()?, words.trim()) {
        ("success", _) => RecordedAttempt::new(address, success, words),
        ("status", "success") => sequel(success),
        ("status", "failure") => sequel(Action::Failed),
        ("status", "deferred") => sequel(Action::Delayed),
        ("", _) => match Reply::parse(words) {
            Some(reply) if reply.is_refusal() => RecordedAttempt::refused(address, words),
            Some(_) => return Some(Record::default()),
            None => RecordedAttempt::new(address, Action::Delayed, words),
        },
        _ => return None,
    };
    let hop = outgoing("", Some(if is_local { Channel::Store } else { Channel::Internet }));
    Some(Record::of([RecordedAttempt { hop, ..attempt }]).sent_by(filled(line.text, "from=")))
}
