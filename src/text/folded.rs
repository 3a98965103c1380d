//! Text in the one spelling that phrases are written in.

use super::block;
use memchr::memmem::Finder;
use std::ops::Range;
use std::sync::LazyLock;

/// Dozens of phrases start with `recipient`, and this many bytes tell most of them apart.
pub(super) const OPENING_BYTES: usize = size_of::<u128>();

/// Lower-case text in which white space, `_` and `-` are single spaces and apostrophes are plain.
pub struct Folded {
    /// The text and then [`OPENING_BYTES`] of NUL, so that its last words can be read like any other.
    padded: Vec<u8>,
}

impl Folded {
    pub fn new(text: &str) -> Self {
        // Past these lead bytes, no script has letter case, and no character is folded.
        let is_caseless = block::find_all(text.as_bytes(), |block| block.range(0xC2..=0xE2)).next().is_none();
        let mut bytes = Vec::with_capacity(text.len() + OPENING_BYTES);
        if is_caseless {
            bytes.extend_from_slice(text.as_bytes())
        } else {
            bytes.extend(fold_beyond_ascii(text).into_bytes())
        }
        bytes.iter_mut().for_each(|byte| *byte = fold(*byte));
        close_up_spaces(&mut bytes);
        bytes.extend([0; OPENING_BYTES]);
        Self { padded: bytes }
    }

    #[cfg(test)]
    pub fn as_str(&self) -> &str {
        self.slice(0..self.bytes().len())
    }

    /// Empty where the range is none, or cuts a character.
    pub fn slice(&self, range: Range<usize>) -> &str {
        self.padded.get(range).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
    }

    /// The range, carried on to the end of the word in which a stem leaves it.
    pub fn whole_words(&self, range: Range<usize>) -> &str {
        let mut end = range.end;
        while let Some(letter) = self.character_at(end).filter(|&next| is_spaced_letter(next)) {
            end += letter.len_utf8();
        }
        self.slice(range.start..end)
    }

    fn character_at(&self, at: usize) -> Option<char> {
        self.padded.get(at..at + char::MAX_LEN_UTF8)?.utf8_chunks().next()?.valid().chars().next()
    }

    /// The bytes from `start` on, as one number.
    pub(super) fn opening_at(&self, start: usize) -> u128 {
        self.padded[start..].first_chunk().map_or(0, |&bytes| u128::from_le_bytes(bytes))
    }

    pub fn bytes(&self) -> &[u8] {
        &self.padded[..self.padded.len().saturating_sub(OPENING_BYTES)]
    }

    /// Whether `at` lies inside a word or a number.
    #[inline]
    pub(super) fn splits_word(&self, at: usize) -> bool {
        match (self.padded[..at].last(), self.padded.get(at)) {
            (Some(b'a'..=b'z'), Some(b'a'..=b'z')) | (Some(b'0'..=b'9'), Some(b'0'..=b'9')) => true,
            (Some(left), Some(right)) if !(left | right).is_ascii() => {
                let before = (0..at).rev().find_map(|start| self.character_at(start));
                before.is_some_and(is_spaced_letter) && self.character_at(at).is_some_and(is_spaced_letter)
            }
            _ => false,
        }
    }
}

fn fold_beyond_ascii(text: &str) -> String {
    let may_have_case = |character| matches!(character, '\u{80}'..='\u{2FFF}');
    let mut folded = String::with_capacity(text.len());
    for run in text.split_inclusive(may_have_case) {
        let mut characters = run.chars();
        let last = characters.next_back();
        folded.push_str(characters.as_str());
        match last {
            Some('’') => folded.push('\''),
            Some('\u{A0}') => folded.push(' '),
            Some(other) if may_have_case(other) => folded.extend(other.to_lowercase()),
            other => folded.extend(other),
        }
    }
    folded
}

/// Without a branch or a table, so that it runs on many bytes at once.
fn fold(byte: u8) -> u8 {
    let is_space = (byte == b'_') | (byte == b'-') | (byte < b' ');
    let plain = if byte == b'`' { b'\'' } else { byte.to_ascii_lowercase() };
    if is_space { b' ' } else { plain }
}

fn close_up_spaces(bytes: &mut Vec<u8>) {
    static PAIR: LazyLock<Finder> = LazyLock::new(|| Finder::new("  "));
    let (mut length, mut read) = (0, 0);
    while read < bytes.len() {
        let end = PAIR.find(&bytes[read..]).map_or(bytes.len(), |at| read + at + 1);
        bytes.copy_within(read..end, length);
        length += end - read;
        read = end + bytes[end..].iter().take_while(|&&byte| byte == b' ').count();
    }
    bytes.truncate(length);
}

/// A letter of a script that puts spaces between its words. Korean does, but joins endings to them.
fn is_spaced_letter(character: char) -> bool {
    let is_unspaced = matches!(character, '\u{E00}'..='\u{EFF}' | '\u{2E80}'..='\u{D7AF}' | '\u{F900}'..);
    character.is_alphabetic() && !is_unspaced
}
