//! Finds the phrases of a table in text, in one pass.
//!
//! A list is written `one phrase|another|stem*`, as [`Folded`] text. A phrase matches whole words, unless it ends in
//! `*` or starts with `n't`. Phrases are tried only where a word starts; docs/performance.md compares this with
//! `aho-corasick`.

use super::byte_set::ByteSet;
use super::folded::{Folded, OPENING_BYTES};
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
    /// Where each bucket's entries begin, and after them where the last ends.
    starts: Box<[u16; BUCKETS + 1]>,
    /// Sorted by bucket, which is a hash of how they start.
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

/// Several times as many buckets as there are phrases, so that most words meet an empty one.
const BUCKET_BITS: u32 = 13;
const BUCKETS: usize = 1 << BUCKET_BITS;
/// Room for the hits of a reply, so that the list seldom has to grow.
const USUAL_HITS: usize = 40;
const BLOCK: usize = u64::BITS as usize;

/// Latin letters that decide the bucket. A stem with fewer would miss the words that it starts.
const KEY_LETTERS: usize = 4;

/// The first bytes as one number. NUL stands for those that are missing.
fn opening(bytes: &[u8]) -> u128 {
    bytes.iter().take(OPENING_BYTES).rev().fold(0, |sum, &byte| sum << 8 | u128::from(byte))
}

/// By the first Latin letters, or else by how the first character starts, so that `ip`, `ip:` and `ip ` share a bucket.
fn bucket(opening: u128) -> usize {
    /// 2^32 divided by the golden ratio, which spreads similar keys.
    const SPREAD: u32 = 0x9E37_79B1;
    const LETTERS: ByteSet = ByteSet::NONE.with_range(b'a'..=b'z');
    let bytes = (opening as u32).to_le_bytes();
    let letters = u32::from_le_bytes(bytes.map(|byte| LETTERS.has(byte).into())) * 0xFF;
    // Adding one clears the lowest run of ones.
    let first_letters = letters & !letters.wrapping_add(1);
    // A character beyond ASCII has at least two bytes (RFC 3629 §3).
    let first_character = if bytes[0].is_ascii() { 0xFF } else { 0xFFFF };
    let key = opening as u32 & (first_letters | first_character);
    (key.wrapping_mul(SPREAD) >> (u32::BITS - BUCKET_BITS)) as usize
}

/// One bit for each byte of the block that passes the test.
fn bits(block: &[u8; BLOCK], test: impl Fn(u8) -> bool) -> u64 {
    /// Multiplying by this gathers the lowest bits of eight bytes in the highest byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let flags = block.map(|byte| u8::from(test(byte)));
    let eights = flags.as_chunks().0.iter().map(|&eight| u64::from_le_bytes(eight).wrapping_mul(GATHER) >> 56);
    eights.rev().fold(0, |bits, eight| bits << 8 | eight)
}

/// The places that are no space and lie inside no Latin word, number or character. No processor can predict where words
/// end, so they are found for a whole block at once.
fn word_starts(text: &[u8], is_after_letter: bool) -> u64 {
    let mut block = [b' '; BLOCK];
    block[..text.len()].copy_from_slice(text);
    let letters = bits(&block, |byte| byte.is_ascii_lowercase());
    let inside_words = letters & (letters << 1 | u64::from(is_after_letter));
    let digits = bits(&block, |byte| byte.is_ascii_digit());
    !inside_words & !(digits & digits << 1) & !bits(&block, |byte| (byte == b' ') | (byte & 0xC0 == 0x80))
}

/// A phrase as one list has it.
struct Listed<'a, T> {
    phrase: &'a [u8],
    is_stem: bool,
    bucket: usize,
    meaning: T,
}

/// By bucket, and equal phrases together.
fn sorted<'a, T: Copy>(lists: impl IntoIterator<Item = (T, &'a str)>) -> Vec<Listed<'a, T>> {
    let mut listed = Vec::new();
    for (meaning, list) in lists {
        for written in list.split('|').map(str::trim).filter(|phrase| !phrase.is_empty()) {
            let (phrase, is_stem) = (written.trim_end_matches('*').as_bytes(), written.ends_with('*'));
            let is_short = || phrase.len() < KEY_LETTERS && phrase.iter().all(u8::is_ascii_lowercase);
            debug_assert!(!(is_stem && is_short()), "the stem {written} is too short");
            listed.push(Listed { phrase, is_stem, bucket: bucket(opening(phrase)), meaning });
        }
    }
    listed.sort_by_key(|listed| (listed.bucket, Reverse(listed.phrase), listed.is_stem));
    listed
}

impl<T: Copy> Phrases<T> {
    pub fn new<'a>(lists: impl IntoIterator<Item = (T, &'a str)>) -> Self {
        let listed = sorted(lists);
        let meanings = listed.iter().map(|phrase| phrase.meaning).collect();
        let (mut spellings, mut entries, mut openings) = (Vec::new(), Vec::<Entry>::new(), Vec::new());
        let mut starts = Box::new([0; BUCKETS + 1]);
        for equal in listed.chunk_by(|one, other| (one.phrase, one.is_stem) == (other.phrase, other.is_stem)) {
            let Listed { phrase, is_stem, bucket, .. } = equal[0];
            let first_meaning = entries.last().map_or(0, |last| last.meanings.end);
            entries.push(Entry {
                spelling: spellings.len()..spellings.len() + phrase.len(),
                meanings: first_meaning..first_meaning + equal.len(),
                is_stem,
            });
            let mask = u128::MAX >> (8 * OPENING_BYTES.saturating_sub(phrase.len().max(1)));
            openings.push(Opening { bytes: opening(phrase), mask });
            spellings.extend_from_slice(phrase);
            starts[bucket + 1] = entries.len() as u16;
        }
        (1..=BUCKETS).for_each(|bucket| starts[bucket] = starts[bucket].max(starts[bucket - 1]));
        Self { spellings, meanings, starts, entries, openings }
    }

    /// Every match, in the order of their starts. Of those that start together, the longest is first.
    pub fn find(&self, text: &Folded) -> Vec<Hit<T>> {
        let (bytes, mut hits) = (text.bytes(), Vec::with_capacity(USUAL_HITS));
        for (base, block) in (0..).step_by(BLOCK).zip(bytes.chunks(BLOCK)) {
            let mut starts = word_starts(block, bytes[..base].last().is_some_and(u8::is_ascii_lowercase));
            while starts != 0 {
                let at = base + starts.trailing_zeros() as usize;
                starts &= starts - 1;
                // `n't` is the one phrase that starts inside a word.
                let is_ending = bytes[at] == b'\'' && matches!(bytes[..at], [.., b'a'..=b'z', b'n']);
                self.find_at(text, at - usize::from(is_ending), is_ending, &mut hits);
            }
        }
        hits
    }

    fn find_at(&self, text: &Folded, start: usize, is_ending: bool, hits: &mut Vec<Hit<T>>) {
        let here = text.opening_at(start);
        let bucket = bucket(here);
        let places = usize::from(self.starts[bucket])..usize::from(self.starts[bucket + 1]);
        if places.is_empty() {
            return;
        }
        for (index, opening) in (places.start..).zip(&self.openings[places]) {
            if here & opening.mask == opening.bytes {
                self.try_entry(&self.entries[index], text, start, is_ending, hits);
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
        self.find(&Folded::new(text)).into_iter().map(|hit| hit.meaning).collect()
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
