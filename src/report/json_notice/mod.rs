//! Sending services report in JSON: by mail, in a webhook's body, or in a dump of either.

mod events;
mod ses;

use super::{Message, PartId, Report, Span};
use crate::input::FileNote;
use serde_json::Value;

/// An object, or an array of them.
pub fn opens_like_json(text: &[u8]) -> bool {
    let text = text.trim_ascii_start();
    text.strip_prefix(b"[").unwrap_or(text).trim_ascii_start().starts_with(b"{")
}

/// One report for each kind of news in the text.
pub fn reports(message: &mut Message, text: &str, span: Span, root: PartId) -> Vec<Report> {
    if !opens_like_json(text.as_bytes()) {
        return Vec::new();
    }
    let Objects { sound, has_damaged } = objects(text);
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
