//! Finds the phrases of a table in text, in one pass.
//!
//! A list is written `one phrase|another|stem*`, as [`Folded`] text. A phrase matches whole words, unless it ends in
//! `*` or starts with `n't`. Phrases are tried only where a word starts; docs/performance.md compares this with
//! `aho-corasick`.

use memchr::memmem::Finder;
use std::ops::Range;
use std::sync::LazyLock;

/// Lower-case text in which white space, `_` and `-` are single spaces and apostrophes are plain.
pub struct Folded {
    /// The text and then [`OPENING_BYTES`] of NUL, so that its last words can be read like any other.
    padded: String,
}

impl Folded {
    pub fn new(text: &str) -> Self {
        // Past these lead bytes, no script has letter case, and no character is folded.
        let is_caseless = text.is_ascii() || !text.bytes().any(|byte| (0xC2..=0xE2).contains(&byte));
        let mut bytes = Vec::with_capacity(text.len() + OPENING_BYTES);
        if is_caseless {
            bytes.extend_from_slice(text.as_bytes())
        } else {
            bytes.extend(fold_beyond_ascii(text).into_bytes())
        }
        bytes.iter_mut().for_each(|byte| *byte = fold(*byte));
        close_up_spaces(&mut bytes);
        bytes.extend([0; OPENING_BYTES]);
        // Only ASCII bytes were changed.
        Self { padded: String::from_utf8(bytes).unwrap_or_default() }
    }

    pub fn as_str(&self) -> &str {
        &self.padded[..self.padded.len().saturating_sub(OPENING_BYTES)]
    }

    /// The range, carried on to the end of the word in which a stem leaves it.
    pub fn whole_words(&self, range: Range<usize>) -> &str {
        let rest = self.padded[range.end..].trim_start_matches(is_spaced_letter);
        &self.padded[range.start..self.padded.len() - rest.len()]
    }

    pub fn bytes(&self) -> &[u8] {
        self.as_str().as_bytes()
    }
}

fn fold_beyond_ascii(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for run in text.split_inclusive(|character: char| !character.is_ascii()) {
        let mut characters = run.chars();
        let last = characters.next_back();
        folded.push_str(characters.as_str());
        match last {
            Some('’') => folded.push('\''),
            Some('\u{A0}') => folded.push(' '),
            other => folded.extend(other.into_iter().flat_map(char::to_lowercase)),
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

/// Whether `at` lies inside a word or a number.
fn splits_word(text: &str, at: usize) -> bool {
    if let (Some(left), Some(right)) = (text.as_bytes()[..at].last(), text.as_bytes().get(at))
        && (left | right).is_ascii()
    {
        return (left.is_ascii_alphabetic() && right.is_ascii_alphabetic())
            || (left.is_ascii_digit() && right.is_ascii_digit());
    }
    let (before, after) = text.split_at(at);
    before
        .chars()
        .next_back()
        .zip(after.chars().next())
        .is_some_and(|(left, right)| is_spaced_letter(left) && is_spaced_letter(right))
}

struct Entry<T> {
    /// Its place in [`Phrases::spellings`].
    spelling: Range<usize>,
    meaning: T,
    is_stem: bool,
}

/// A phrase's first bytes as one number, and which of them count.
struct Opening {
    bytes: u128,
    mask: u128,
}

pub struct Phrases<T> {
    spellings: Vec<u8>,
    /// Where each bucket's entries begin, and after them where the last ends.
    starts: Vec<u16>,
    /// Sorted by bucket, which is a hash of how they start.
    entries: Vec<Entry<T>>,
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
const BLOCK: usize = u64::BITS as usize;

/// Dozens of phrases start with `recipient`, and this many bytes tell most of them apart.
const OPENING_BYTES: usize = size_of::<u128>();
/// Latin letters that decide the bucket. A stem with fewer would miss the words that it starts.
const KEY_LETTERS: usize = 4;

fn opening(bytes: &[u8]) -> u128 {
    let short = || bytes.iter().rev().fold(0, |sum, &byte| sum << 8 | u128::from(byte));
    bytes.first_chunk().map_or_else(short, |first| u128::from_le_bytes(*first))
}

/// By the first Latin letters, or else by one character, so that `ip`, `ip:` and `ip ` share a bucket.
fn bucket(opening: u128) -> usize {
    /// 2^32 divided by the golden ratio, which spreads similar keys.
    const SPREAD: u32 = 0x9E37_79B1;
    let bytes = (opening as u32).to_le_bytes();
    let letters = u32::from_le_bytes(bytes.map(|byte| if byte.is_ascii_lowercase() { u8::MAX } else { 0 }));
    // The first byte of a character starts with a 1 for each of its bytes (RFC 3629 §3).
    let key_bits = letters.trailing_ones().max(8 * bytes[0].leading_ones().clamp(1, 4));
    let key = opening as u32 & u32::MAX >> (u32::BITS - key_bits);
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

impl<T: Copy> Phrases<T> {
    pub fn new<'a>(lists: impl IntoIterator<Item = (T, &'a str)>) -> Self {
        let (mut spellings, mut entries) = (Vec::new(), Vec::new());
        for (meaning, list) in lists {
            for written in list.split('|').map(str::trim).filter(|phrase| !phrase.is_empty()) {
                let phrase = written.trim_end_matches('*').as_bytes();
                let spelling = spellings.len()..spellings.len() + phrase.len();
                let is_stem = written.ends_with('*');
                let is_short = || phrase.len() < KEY_LETTERS && phrase.iter().all(u8::is_ascii_lowercase);
                debug_assert!(!(is_stem && is_short()), "the stem {written} is too short");
                spellings.extend_from_slice(phrase);
                entries.push(Entry { spelling, meaning, is_stem });
            }
        }
        let opening_of = |entry: &Entry<T>| Opening {
            bytes: opening(&spellings[entry.spelling.clone()]),
            mask: u128::MAX >> (8 * OPENING_BYTES.saturating_sub(entry.spelling.len().max(1))),
        };
        entries.sort_by_cached_key(|entry| bucket(opening_of(entry).bytes));
        let openings: Vec<_> = entries.iter().map(opening_of).collect();
        let mut starts = Vec::with_capacity((1 << BUCKET_BITS) + 1);
        for (index, opening) in (0..).zip(&openings) {
            starts.resize(bucket(opening.bytes) + 1, index);
        }
        starts.resize((1 << BUCKET_BITS) + 1, entries.len() as u16);
        Self { spellings, starts, entries, openings }
    }

    /// Every match, in the order of their starts.
    pub fn find(&self, text: &Folded) -> Vec<Hit<T>> {
        let (bytes, mut hits) = (text.bytes(), Vec::with_capacity(16));
        for (base, block) in (0..).step_by(BLOCK).zip(bytes.chunks(BLOCK)) {
            let mut starts = word_starts(block, bytes[..base].last().is_some_and(u8::is_ascii_lowercase));
            while starts != 0 {
                let at = base + starts.trailing_zeros() as usize;
                starts &= starts - 1;
                // `n't` is the one phrase that starts inside a word.
                let is_ending = bytes[at] == b'\'' && matches!(bytes[..at], [.., b'a'..=b'z', b'n']);
                self.find_at(&text.padded, at - usize::from(is_ending), is_ending, &mut hits);
            }
        }
        hits
    }

    fn find_at(&self, text: &str, start: usize, is_ending: bool, hits: &mut Vec<Hit<T>>) {
        let rest = &text.as_bytes()[start..];
        let (here, bucket) = (opening(rest), bucket(opening(rest)));
        let places = usize::from(self.starts[bucket])..usize::from(self.starts[bucket + 1]);
        for (opening, entry) in self.openings[places.clone()].iter().zip(&self.entries[places]) {
            let has_rest =
                || entry.spelling.len() <= OPENING_BYTES || rest.starts_with(&self.spellings[entry.spelling.clone()]);
            if here & opening.mask != opening.bytes || !has_rest() {
                continue;
            }
            let end = start + entry.spelling.len();
            if (is_ending || !splits_word(text, start)) && (entry.is_stem || !splits_word(text, end)) {
                hits.push(Hit { meaning: entry.meaning, range: start..end });
            }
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
