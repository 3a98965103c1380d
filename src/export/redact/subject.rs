//! The subject of a report, which says what kind it is and often repeats that of the returned message.

use super::placeholder;
use super::scrub::{Reach, scrub};
use super::stand_ins::StandIns;
use crate::explain::public;
use crate::export::rewrite::encoded_word::encode;
use crate::report::{decode_words, vocabulary};

/// Of `Fwd: Undeliverable: Plans`, the pieces stay for as long as they are a mail system's words.
pub fn of_report(value: &str, stand_ins: &mut StandIns) -> String {
    let text = decode_words(value);
    let mut length = 0;
    for piece in text.split_inclusive([':', '：']) {
        let is_joined = |seam| vocabulary::joins_subject_words(&text[..seam], &text[seam..]);
        if !vocabulary::has_subject_words(piece) && !is_joined(length) && !is_joined(length + piece.len()) {
            break;
        }
        length += piece.len();
    }
    let (kept, rest) = text.split_at(length);
    let ours_or_removed = |word: &str| if is_ours(word) { word.to_owned() } else { placeholder::for_body(word) };
    let kept: String = scrub(kept, Reach::Recognised, stand_ins).split_inclusive(' ').map(ours_or_removed).collect();
    match kept + &placeholder::for_value(rest) {
        same if same == text => value.to_owned(),
        changed if value.is_ascii() && !changed.is_ascii() => format!(" {}", encode(changed.trim())),
        changed => changed,
    }
}

fn is_ours(text: &str) -> bool {
    let mut words = text.split(|character: char| !character.is_alphanumeric()).filter(|word| !word.is_empty());
    words.all(|word| public::is_known_word(word) || vocabulary::has_subject_words(word))
}
