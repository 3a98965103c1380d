//! One line of a mail log, whatever a syslog, journal or container has put before it.

use crate::text::charset;
use std::borrow::Cow;

/// Time, host, container and program take fewer words than this.
const LONGEST_PREFIX: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Server {
    Postfix,
    Exim,
    Sendmail,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The server tried to deliver the message.
    Attempt(Server),
    /// The server refused to take it.
    Refusal(Server),
    /// Postfix gave up on everyone who was still waiting.
    Expired,
    /// The message left the queue.
    End,
    Other,
}

#[derive(Clone, Copy, Debug)]
pub struct Record<'a> {
    /// None where the message was refused before it got one, or the line was copied without it.
    pub queue_id: Option<&'a str>,
    /// Time, host and program.
    pub prefix: &'a str,
    pub text: &'a str,
    pub event: Event,
}

/// The line itself, where Docker or the journal has wrapped it in JSON, or a program has coloured it.
pub fn unwrapped(line: &[u8]) -> Cow<'_, str> {
    #[derive(serde::Deserialize)]
    struct Wrapper {
        #[serde(alias = "MESSAGE", alias = "message", alias = "msg")]
        log: String,
    }
    let wrapper = line.starts_with(b"{").then(|| serde_json::from_slice::<Wrapper>(line).ok()).flatten();
    let text = match wrapper {
        Some(Wrapper { log }) => log.trim_end().replace(['\r', '\n'], " ").into(),
        None => with_plain_spaces(charset::decode_unlabelled(line.trim_ascii_end())),
    };
    if is_coloured(text.as_bytes()) { anstream::adapter::strip_str(&text).to_string().into() } else { text }
}

/// Whether it has a control sequence (ECMA-48 §5.4).
pub fn is_coloured(line: &[u8]) -> bool {
    memchr::memchr_iter(0x1B, line).any(|at| line.get(at + 1) == Some(&b'['))
}

/// A line copied from a web page has no-break spaces. In an address, one may be why the mail bounced.
fn with_plain_spaces(line: Cow<'_, str>) -> Cow<'_, str> {
    if line.is_ascii() {
        return line;
    }
    let plain = |piece: &str| {
        let (outside, address) = piece.split_at(piece.rfind('<').unwrap_or(piece.len()));
        outside.replace('\u{A0}', " ") + address
    };
    line.split_inclusive('>').map(plain).collect::<String>().into()
}

impl<'a> Record<'a> {
    pub fn parse(line: &'a str) -> Option<Self> {
        let mut start = 0;
        for word in line.split_inclusive([' ', '\t']).take(LONGEST_PREFIX) {
            let (prefix, after) = (&line[..start], &line[start + word.len()..]);
            let name = word.trim_ascii_end();
            let queued = |id, event| Self { queue_id: Some(id), prefix, text: after, event };
            let unqueued = |text, event| Self { queue_id: None, prefix, text, event };
            let record = match name.strip_suffix(':') {
                Some("NOQUEUE") => event_after_colon(after).map(|event| unqueued(after, event)),
                Some(id) if is_queue_id(id) => event_after_colon(after).map(|event| queued(id, event)),
                _ if is_exim_id(name) => Some(queued(name, exim_event(after))),
                _ => event_without_id(&line[start..]).map(|event| unqueued(&line[start..], event)),
            };
            if record.is_some() {
                return record;
            }
            start += word.len();
        }
        None
    }

    /// Whether the server will try again.
    pub fn is_deferral(&self) -> bool {
        let marks = ["status=deferred", "stat=Deferred", "dsn=4."];
        matches!(self.event, Event::Attempt(_))
            && (self.text.starts_with("== ") || marks.iter().any(|mark| self.text.contains(mark)))
    }
}

/// Postfix's are upper-case hex or base 52, and Sendmail's base 60.
fn is_queue_id(word: &str) -> bool {
    (5..=24).contains(&word.len())
        && word.bytes().all(|byte| byte.is_ascii_alphanumeric())
        // Not a word, with or without a capital.
        && !word.bytes().skip(1).all(|byte| byte.is_ascii_lowercase())
}

/// Three groups of 6, 6 and 2 characters; since Exim 4.97, of 6, 11 and 4.
fn is_exim_id(word: &str) -> bool {
    matches!(word.len(), 16 | 23)
        && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
        && [[6, 6, 2], [6, 11, 4]].into_iter().any(|lengths| word.split('-').map(str::len).eq(lengths))
}

fn event_after_colon(text: &str) -> Option<Event> {
    let opens_with = |openings: &[&str]| openings.iter().any(|opening| text.starts_with(opening));
    let has = |words| text.contains(words);
    Some(match () {
        _ if opens_with(&["to="]) && has(", status=") => Event::Attempt(Server::Postfix),
        _ if opens_with(&["to="]) && has(", stat=") => Event::Attempt(Server::Sendmail),
        _ if opens_with(&["reject: ", "milter-reject: ", "discard: ", "milter-discard: "]) && has(" from ") => {
            Event::Refusal(Server::Postfix)
        }
        _ if opens_with(&["ruleset="]) && has(", reject=") => Event::Refusal(Server::Sendmail),
        _ if opens_with(&["from="]) && (has(", status=expired") || has(", status=force-expired")) => Event::Expired,
        _ if text.trim_end() == "removed" => Event::End,
        _ if opens_with(&["from=", "client=", "message-id=", "uid="]) => Event::Other,
        _ => return None,
    })
}

fn exim_event(text: &str) -> Event {
    match text.split(' ').next().unwrap_or_default() {
        "=>" | "->" | ">>" | "**" | "==" => Event::Attempt(Server::Exim),
        "Completed" => Event::End,
        _ if is_exim_refusal(text) => Event::Refusal(Server::Exim),
        _ => Event::Other,
    }
}

fn is_exim_refusal(text: &str) -> bool {
    text.starts_with("H=") && (text.contains(" rejected RCPT ") || text.contains(" rejected after DATA"))
}

fn event_without_id(text: &str) -> Option<Event> {
    if text.starts_with("to=<") && text.contains(", relay=") && text.contains(", status=") {
        return Some(Event::Attempt(Server::Postfix));
    }
    is_exim_refusal(text).then_some(Event::Refusal(Server::Exim))
}
