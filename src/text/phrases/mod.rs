//! Finds the phrases of a table in text, in one pass.
//!
//! A list is written `one phrase|another|stem*`, as [`Folded`] text. A phrase matches whole words, unless it ends in
//! `*` or starts with `n't`. Phrases are tried only where a word starts; docs/performance.md compares this with
//! `aho-corasick`.

mod key;

use super::block::{BLOCK, Block, Places};
use super::folded::{Folded, OPENING_BYTES};
use key::{Key, Keys, SHORT_LETTERS};
use std::cmp::Reverse;
use std::ops::Range;

/// One phrase, however many lists have it.
struct Entry {
    /// Its place in [`Phrases::spellings`].
    spelling: Range<usize>,
    /// Its place in [`Phrases::meanings`].
    meanings: Range<usize>,
    is_stem: bool,
}

/// A phrase's first bytes as one number, and which of them count.
struct Opening {
    bytes: u128,
    mask: u128,
}

pub struct Phrases<T> {
    spellings: Vec<u8>,
    meanings: Vec<T>,
    keys: Keys,
    /// Where each key's entries begin, and after them where the last ends.
    starts: Vec<u16>,
    /// Sorted by key.
    entries: Vec<Entry>,
    /// One for each entry, kept apart because nearly every try ends here.
    openings: Vec<Opening>,
}

#[derive(Clone, Debug)]
pub struct Hit<T> {
    pub meaning: T,
    /// In the folded text.
    pub range: Range<usize>,
}

/// Room for the hits of a reply, so that the list seldom has to grow.
const USUAL_HITS: usize = 40;

/// The first bytes as one number. NUL stands for those that are missing.
fn opening(bytes: &[u8]) -> u128 {
    bytes.iter().take(OPENING_BYTES).rev().fold(0, |sum, &byte| sum << 8 | u128::from(byte))
}

/// The places that are no space and lie inside no Latin word, number or character.
#[inline]
fn word_starts(block: &Block, is_after_letter: bool) -> Places {
    let (letters, digits) = (block.range(b'a'..=b'z'), block.range(b'0'..=b'9'));
    let inside_words = (letters & letters.behind(is_after_letter)) | (digits & digits.behind(false));
    !(inside_words | block.range(0x80..=0xBF) | block.byte(b' '))
}

/// A phrase as one list has it.
struct Listed<'a, T> {
    phrase: &'a [u8],
    is_stem: bool,
    key: Key,
    meaning: T,
}

/// By key, and equal phrases together.
fn sorted<'a, T: Copy>(lists: impl IntoIterator<Item = (T, &'a str)>) -> Vec<Listed<'a, T>> {
    let mut listed = Vec::new();
    for (meaning, list) in lists {
        for written in list.split('|').map(str::trim).filter(|phrase| !phrase.is_empty()) {
            let (phrase, is_stem) = (written.trim_end_matches('*').as_bytes(), written.ends_with('*'));
            let is_short = || phrase.len() < SHORT_LETTERS && phrase.iter().all(u8::is_ascii_lowercase);
            debug_assert!(!(is_stem && is_short()), "the stem {written} is too short");
            listed.push(Listed { phrase, is_stem, key: Key::of_phrase(opening(phrase), phrase.len()), meaning });
        }
    }
    listed.sort_by_key(|listed| (listed.key, Reverse(listed.phrase), listed.is_stem));
    listed
}

impl<T: Copy> Phrases<T> {
    pub fn new<'a>(lists: impl IntoIterator<Item = (T, &'a str)>) -> Self {
        let listed = sorted(lists);
        let meanings = listed.iter().map(|phrase| phrase.meaning).collect();
        let (mut spellings, mut entries, mut openings) = (Vec::new(), Vec::<Entry>::new(), Vec::new());
        let (mut starts, mut last_key) = (Vec::new(), None);
        for equal in listed.chunk_by(|one, other| (one.phrase, one.is_stem) == (other.phrase, other.is_stem)) {
            let Listed { phrase, is_stem, key, .. } = equal[0];
            if last_key.replace(key) != Some(key) {
                starts.push(entries.len() as u16);
            }
            let first_meaning = entries.last().map_or(0, |last| last.meanings.end);
            entries.push(Entry {
                spelling: spellings.len()..spellings.len() + phrase.len(),
                meanings: first_meaning..first_meaning + equal.len(),
                is_stem,
            });
            let mask = u128::MAX >> (8 * OPENING_BYTES.saturating_sub(phrase.len().max(1)));
            openings.push(Opening { bytes: opening(phrase), mask });
            spellings.extend_from_slice(phrase);
        }
        starts.push(entries.len() as u16);
        let keys = Keys::new(listed.iter().map(|phrase| phrase.key));
        Self { spellings, meanings, keys, starts, entries, openings }
    }

    /// Every match, in the order of their starts. Of those that start together, the longest is first.
    pub fn find(&self, text: &Folded) -> Vec<Hit<T>> {
        let (bytes, mut hits) = (text.bytes(), Vec::with_capacity(USUAL_HITS));
        // `n't` is the one phrase that starts inside a word.
        let is_ending = |at: usize| bytes[at] == b'\'' && matches!(bytes[..at], [.., b'a'..=b'z', b'n']);
        let may_start_phrase = |at: usize| {
            let [long, short] = Key::of_text(text.opening_at(at));
            self.keys.has(long) | self.keys.has(short) | (bytes[at] == b'\'')
        };
        for base in (0..bytes.len()).step_by(BLOCK) {
            let starts =
                word_starts(&Block::opening(&bytes[base..]), bytes[..base].last().is_some_and(u8::is_ascii_lowercase));
            for at in starts.those(|place| may_start_phrase(base + place)).map(|place| base + place) {
                self.find_at(text, at - usize::from(is_ending(at)), is_ending(at), &mut hits);
            }
        }
        hits
    }

    fn find_at(&self, text: &Folded, start: usize, is_ending: bool, hits: &mut Vec<Hit<T>>) {
        let here = text.opening_at(start);
        for key in Key::of_text(here) {
            let Some(group) = self.keys.place(key) else { continue };
            let places = usize::from(self.starts[group])..usize::from(self.starts[group + 1]);
            for (index, opening) in (places.start..).zip(&self.openings[places]) {
                if here & opening.mask == opening.bytes {
                    self.try_entry(&self.entries[index], text, start, is_ending, hits);
                }
            }
        }
    }

    /// The entry's opening is known to stand at `start`. Few tries get this far, so it is kept out of their loop.
    #[inline(never)]
    fn try_entry(&self, entry: &Entry, text: &Folded, start: usize, is_ending: bool, hits: &mut Vec<Hit<T>>) {
        let end = start + entry.spelling.len();
        let has_rest = entry.spelling.len() <= OPENING_BYTES
            || text.bytes()[start..].starts_with(&self.spellings[entry.spelling.clone()]);
        if has_rest && (is_ending || !text.splits_word(start)) && (entry.is_stem || !text.splits_word(end)) {
            let meanings = &self.meanings[entry.meanings.clone()];
            hits.extend(meanings.iter().map(|&meaning| Hit { meaning, range: start..end }));
        }
    }

    pub fn meanings(&self, text: &str) -> Vec<T> {
        self.find(&Folded::new(text)).iter().map(|hit| hit.meaning).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn phrases_match_whole_words_across_line_breaks() {
        let phrases = Phrases::new([(1, "spf|over quota|n't exist"), (2, "block*|不存在")]);
        assert_eq!(phrases.meanings("OVER-\n  Quota, blocked, 用户不存在"), [1, 2, 2]);
        assert_eq!(phrases.meanings("Doesn’t exist"), [1]);
        assert!(phrases.meanings("ospf unblocked spfx").is_empty());
    }

    #[test]
    fn words_end_where_their_letters_do_in_any_script() {
        let phrases = Phrases::new([(1, "ip|à|от|voll|lu|ofr 10"), (2, "ящик*|계정")]);
        assert_eq!(phrases.meanings("IP: à ОТ «voll» ящике 계정이 该ip被"), [1, 1, 1, 1, 2, 2, 1]);
        assert!(phrases.meanings("ips voilà отказ вот vollständig élu ipê OFR_104").is_empty());
    }

    #[test]
    fn a_block_edge_neither_hides_a_phrase_nor_starts_a_word() {
        let phrases = Phrases::new([(1, "spf"), (2, "n't exist"), (3, "不存在"), (4, "i|]:25")]);
        for lead in 0..130 {
            let text = format!("{} ospf spf doesn't exist 不存在 i in [x]:25", "1".repeat(lead));
            assert_eq!(phrases.meanings(&text), [1, 2, 3, 4, 4], "after {lead} bytes");
        }
    }
}
