//! Tells text that somebody pasted from mail that a program saved, and undoes what pasting did to it.

use crate::text::{lines, links};
use std::borrow::Cow;

/// Mail programs show none of these fields, so text that has one was not copied from their window.
const TRANSPORT_FIELDS: [&str; 4] = ["received", "return-path", "mime-version", "content-type"];

/// The names of the fields above the first empty line, in lower case.
fn opening_fields(bytes: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let block = lines::lines(bytes).take_while(|line| !line.is_blank());
    block.filter_map(|line| Some(line.text[..lines::field_name_length(line.text)?].to_ascii_lowercase()))
}

pub fn is_transported(bytes: &[u8]) -> bool {
    opening_fields(bytes).any(|name| TRANSPORT_FIELDS.iter().any(|known| known.as_bytes() == name))
}

/// Whether it opens with a field that a message or a report has.
pub fn opens_with_header(bytes: &[u8]) -> bool {
    const OTHERS: [&str; 5] = ["from", "to", "subject", "reporting-mta", "final-recipient"];
    let is_known = |name: Vec<u8>| TRANSPORT_FIELDS.iter().chain(&OTHERS).any(|known| known.as_bytes() == name);
    lines::field_name_length(bytes).is_some() && opening_fields(bytes).any(is_known)
}

/// The text without the links made of its addresses, if it has any. The body of real mail is left as it is.
pub fn without_links(bytes: &[u8]) -> Option<Vec<u8>> {
    let has_linked_header = || {
        let mut header = lines::lines(bytes).take_while(|line| !line.is_blank());
        header.any(|line| line.text.starts_with(b"From:") && line.text.windows(9).any(|text| text == b"](mailto:"))
    };
    if is_transported(bytes) && !has_linked_header() {
        return None;
    }
    match links::unlink(std::str::from_utf8(bytes).ok()?) {
        Cow::Owned(text) => Some(text.into_bytes()),
        Cow::Borrowed(_) => None,
    }
}
