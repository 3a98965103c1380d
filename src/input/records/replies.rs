//! Reads a list of replies from mail servers, one to a line. Each is a record, and stands alone. So are the
//! lines that quote a reply in the log of a program that has no reader of its own.

use super::labelled::LabelledLine;
use super::{Gap, Passed, Record, RecordedAttempt, Unused};
use crate::conversation::tells_of_trouble;
use crate::input::unwrap::prefix;
use crate::input::unwrap::wrapped::Shape;
use crate::standard::{Action, Calendar, StatusCode, reply_code, reply_code_place};

pub const SHAPE: Shape = Shape { opens: has_code, is_whole: |_| false, is_free_text: true };

/// Tells whether the line is a reply as a server sends it, with no other words before it.
pub fn opens_with_code(line: &str) -> bool {
    let line = prefix::stripped(line).trim_start();
    reply_code_place(line.strip_prefix("smtp;").unwrap_or(line).trim_start()) == Some(0)
}

fn has_code(line: &str) -> bool {
    reply_code(line).is_some() || StatusCode::find_all(line).any(|code| code.class != 2)
}

/// A reply goes on after a line whose code has a hyphen behind it (RFC 5321 §4.2.1).
pub fn continues(reply: &str, line: &str) -> bool {
    let (last, line) = (prefix::stripped(reply.lines().next_back().unwrap_or_default()), prefix::stripped(line));
    let Some(code) = reply_code_place(last).map(|at| &last[at..at + 3]).filter(|code| line.starts_with(code)) else {
        return false;
    };
    // A line that holds a whole reply has its own last part, with a space behind the code.
    let Some((before, after)) = last.rsplit_once(code) else { return false };
    // A program may repeat the codes before the first line, with no words between.
    let has_earlier_line = before.split_once(code).is_some_and(|(_, between)| between.contains(char::is_alphabetic));
    after.starts_with('-') && !has_earlier_line
}

pub fn read(text: &str, calendar: Calendar) -> Result<Record, Unused> {
    let record = match LabelledLine::of(text) {
        Some(line) => labelled(line)?,
        None => reply(text)?,
    };
    let time = prefix::time(prefix::without_file_name(text)).filter(|_| prefix::is_dated(text));
    Ok(record.dated(time, calendar))
}

/// Only the reply is sure in the line of a writer that we do not know, so the address is never called dead.
fn labelled(line: LabelledLine) -> Result<Record, Unused> {
    let class = line.refusal_class().ok_or(Unused::Passed(Passed::OtherText))?;
    let action = if class == 4 { Action::Delayed } else { Action::Failed };
    let attempt = RecordedAttempt::new(&line.recipient, action, prefix::stripped(&line.own_words));
    Ok(Record::refusal(RecordedAttempt { is_soft: true, ..attempt }).sent_by(Some(line.sender)))
}

fn reply(text: &str) -> Result<Record, Unused> {
    let reply = Vec::from_iter(text.lines().map(|line| prefix::stripped(line).trim())).join(" ");
    let status = StatusCode::find_all(&reply).next();
    let class = reply_code(&reply).map(|code| code / 100).or(status.map(|code| code.class));
    let action = match class {
        _ if reply.starts_with("250 ") => Action::Relayed,
        Some(4) => Action::Delayed,
        Some(5) => Action::Failed,
        _ => return Err(why_not(&reply)),
    };
    // In a program's own log, nothing shows that the words are a server's and the address is a recipient's.
    let is_quoted = prefix::is_dated(text) && !opens_with_code(text);
    let has_both_codes = status.is_some() && reply_code(&reply).is_some();
    if is_quoted && !has_both_codes {
        return Err(why_not(&reply));
    }
    let attempt = RecordedAttempt { is_soft: is_quoted, ..RecordedAttempt::new("", action, &reply) };
    Ok(Record { is_vague: !has_both_codes && !tells_of_trouble(&reply), ..Record::refusal(attempt) })
}

/// A line without a code is somebody's remark, unless it looks like an error.
fn why_not(line: &str) -> Unused {
    let is_remark = line.ends_with([':', '?']) || !tells_of_trouble(line);
    if is_remark { Unused::Passed(Passed::OtherText) } else { Unused::Unread(Gap::Outcome) }
}
