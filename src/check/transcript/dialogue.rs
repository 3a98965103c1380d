//! The client's commands in a dialogue, however a program has printed it.

use crate::text::lexical::strip_prefix_ignore_case;
use std::collections::VecDeque;

/// RFC examples, swaks without and with TLS, sendmail -v, and curl -v.
const CLIENT_MARKS: &[&str] = &["C:", "->", "~>", "**>", "*~>", ">>>", ">"];
const SERVER_MARKS: &[&str] = &["S:", "<-", "<~*", "<~", "<**", "<<<", "< "];

pub struct Said {
    /// From 1.
    pub line: usize,
    pub text: String,
    pub is_refused: bool,
}

enum Turn {
    Client(String),
    Server(String),
    Unmarked(String),
}

fn turn(line: &str) -> Turn {
    // At its second debug level, smtplib puts the time first.
    let is_time =
        |word: &str| word.matches(':').count() == 2 && word.bytes().all(|byte| matches!(byte, b'0'..=b':' | b'.'));
    let line = line.trim().split_once(' ').filter(|(first, _)| is_time(first)).map_or(line.trim(), |(_, rest)| rest);
    let after = |marks: &[&str]| {
        marks.iter().find_map(|mark| strip_prefix_ignore_case(line, mark)).map(|rest| rest.trim().to_owned())
    };
    let printed = |name| line.strip_prefix(name).and_then(python_string);
    let client = printed("send: ").or_else(|| after(CLIENT_MARKS)).map(Turn::Client);
    let server = || printed("reply: ").or_else(|| after(SERVER_MARKS)).map(Turn::Server);
    client.or_else(server).unwrap_or_else(|| Turn::Unmarked(line.to_owned()))
}

/// The value of a `str` or `bytes` as Python's `repr` prints it.
fn python_string(printed: &str) -> Option<String> {
    let (is_bytes, quoted) = printed.strip_prefix('b').map_or((false, printed), |rest| (true, rest));
    let mut rest = quoted.strip_prefix(['\'', '"'])?.strip_suffix(['\'', '"'])?;
    let mut out = Vec::new();
    while let Some((before, escape)) = rest.split_once('\\') {
        out.extend(before.bytes());
        let letter = escape.chars().next()?;
        let digits = match letter {
            'x' => 2,
            'u' => 4,
            'U' => 8,
            _ => 0,
        };
        let (hex, after) = escape[letter.len_utf8()..].split_at_checked(digits)?;
        let value = match letter {
            'r' => '\r',
            'n' => '\n',
            't' => '\t',
            _ if digits == 0 => letter,
            _ => char::from_u32(u32::from_str_radix(hex, 16).ok()?)?,
        };
        match u8::try_from(value) {
            Ok(byte) if is_bytes => out.push(byte),
            _ => out.extend(value.to_string().bytes()),
        }
        rest = after;
    }
    out.extend(rest.bytes());
    Some(String::from_utf8_lossy(&out).into_owned())
}

/// The code of a reply's last line (RFC 5321 §4.2), or None for an earlier line.
fn reply(text: &str) -> Option<Option<u16>> {
    let (code, rest) = text.split_at_checked(3)?;
    let code = code.parse().ok().filter(|code| (200..600).contains(code))?;
    (rest.trim().is_empty() || rest.starts_with([' ', '-'])).then(|| (!rest.starts_with('-')).then_some(code))
}

fn is_verb(text: &str, verb: &str) -> bool {
    strip_prefix_ignore_case(text, verb).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
}

/// Without the message's own lines.
pub fn commands(text: &str) -> Vec<Said> {
    const GO_AHEAD: u16 = 354;
    let is_marked = text.lines().any(|line| matches!(turn(line), Turn::Client(said) if is_verb(&said, "MAIL")))
        && !text.lines().take_while(|line| !is_verb(line.trim(), "DATA")).any(|line| is_verb(line.trim(), "MAIL"));
    let (mut found, mut unanswered, mut is_in_message) = (Vec::<Said>::new(), VecDeque::new(), false);
    for (line, written) in (1..).zip(text.lines()) {
        let turn = if is_marked { turn(written) } else { Turn::Unmarked(written.trim().to_owned()) };
        let (said, code) = match turn {
            Turn::Client(said) => (said, None),
            Turn::Server(said) => (String::new(), reply(&said).flatten()),
            Turn::Unmarked(said) if is_marked && (is_in_message || reply(&said).is_none()) => continue,
            Turn::Unmarked(said) => match reply(&said).filter(|_| !is_in_message) {
                Some(code) => (String::new(), code),
                None => (said, None),
            },
        };
        if let Some(code) = code {
            // Commands may be sent ahead, and are answered in order (RFC 2920).
            unanswered.pop_front().into_iter().for_each(|index: usize| found[index].is_refused = code >= 400);
            is_in_message &= code == GO_AHEAD || !unanswered.is_empty();
        }
        for text in said.lines().map(str::trim).filter(|text| !text.is_empty()) {
            if is_in_message {
                is_in_message = text != ".";
                continue;
            }
            is_in_message = is_verb(text, "DATA") || is_verb(text, "BDAT");
            if is_verb(text, "MAIL") {
                // Whatever came before may have had no reply, or been no command.
                unanswered.clear();
            }
            unanswered.push_back(found.len());
            found.push(Said { line, text: text.to_owned(), is_refused: false });
        }
    }
    found
}
