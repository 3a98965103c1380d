//! Sending services report in JSON: by mail, in a webhook's body, or in a dump of either.

mod events;
mod ses;

use super::{Header, Message, Name, PartId, Report, Span};
use crate::input::FileNote;
use crate::text::lines::{self, Line};
use serde_json::Value;

/// An object of a few bytes takes hundreds in memory.
const MOST_OBJECTS: usize = 2 * crate::limits::RECIPIENTS;

/// Whether text opens with an object or an array of them. A paste may have a few words or a Markdown fence above.
pub fn is_json(text: &[u8], header: Header) -> bool {
    const LINES_ABOVE: usize = 6;
    let opens_json = |line: Line| {
        let rest = text[line.start..].trim_ascii_start();
        rest.strip_prefix(b"[").unwrap_or(rest).trim_ascii_start().starts_with(b"{")
    };
    let lines_above = if header.get(Name::From).is_none() { LINES_ABOVE } else { 0 };
    lines::lines(text).take(lines_above + 1).any(opens_json)
}

/// One report for each kind of news in the text.
pub fn reports(message: &mut Message, text: &str, span: Span, root: PartId) -> Vec<Report> {
    if !is_json(text.as_bytes(), message.header(root)) {
        return Vec::new();
    }
    let cut = memchr::memchr_iter(b'{', text.as_bytes()).nth(MOST_OBJECTS);
    message.notes.extend(cut.map(FileNote::PartlySearched));
    let Objects { sound, has_damaged } = objects(&text[..cut.unwrap_or(text.len())]);
    let (mut found, mut others) = (Vec::new(), Vec::new());
    for object in sound {
        match ses::report(&object, span, root) {
            Some(report) => found.push(report),
            None => others.push(object),
        }
    }
    found.extend(events::reports(&others, span, root));
    if has_damaged && !found.is_empty() {
        message.notes.push(FileNote::DamagedJson);
    }
    joined(found)
}

#[derive(Default)]
struct Objects {
    sound: Vec<Value>,
    has_damaged: bool,
}

/// The outermost objects, whatever stands between them.
fn objects(text: &str) -> Objects {
    // Sendmail breaks an overlong line with `!` and a fold. All is one line then, so an error's column is its place.
    let text = text.replace("!\r\n ", "").replace("!\n ", "").replace(['\r', '\n'], "");
    let (mut objects, mut rest) = (Objects::default(), text.as_bytes());
    while let Some(start) = memchr::memchr(b'{', rest) {
        let mut values = serde_json::Deserializer::from_slice(&rest[start..]).into_iter();
        let length = match values.next() {
            Some(Ok(value)) => {
                objects.sound.push(value);
                values.byte_offset()
            }
            failed => {
                objects.has_damaged = true;
                failed.and_then(Result::err).map_or(0, |error| error.column().saturating_sub(1))
            }
        };
        rest = rest.get(start + length.max(1)..).unwrap_or_default();
    }
    objects
}

fn joined(reports: Vec<Report>) -> Vec<Report> {
    let mut joined = Vec::<Report>::new();
    for next in reports {
        let is_alike = |all: &&mut Report| (all.kind, all.feedback_type) == (next.kind, next.feedback_type);
        match joined.iter_mut().find(is_alike) {
            Some(all) => {
                all.recipients.extend(next.recipients);
                all.original = None;
            }
            None => joined.push(next),
        }
    }
    joined
}
