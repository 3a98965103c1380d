//! The hash of how a phrase starts, by which a table knows the few phrases that may stand at a place.

use crate::text::byte_set::ByteSet;

/// More than a word, so that the many phrases that start with `mail` or `your` get different keys.
const LONG_BYTES: usize = size_of::<u64>();
/// Latin letters that decide a short phrase's key. A stem with fewer would miss the words that it starts.
pub const SHORT_LETTERS: usize = size_of::<u32>();

/// Odd for long phrases and even for short ones, so that no phrase is tried twice.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key(u16);

impl Key {
    const COUNT: usize = 1 << u16::BITS;

    /// `opening` holds the first bytes of a phrase of this length.
    pub fn of_phrase(opening: u128, length: usize) -> Self {
        if length >= LONG_BYTES { Self::long(opening) } else { Self::short(opening) }
    }

    /// Those of the long and of the short phrases that may stand where a text goes on with `opening`.
    pub fn of_text(opening: u128) -> [Self; 2] {
        [Self::long(opening), Self::short(opening)]
    }

    fn number(self) -> usize {
        self.0.into()
    }

    fn long(opening: u128) -> Self {
        Self(hash(opening as u64) | 1)
    }

    /// By the first Latin letters, or else by how the first character starts, so that `ip`, `ip:` and `ip ` share a key.
    fn short(opening: u128) -> Self {
        const LETTERS: ByteSet = ByteSet::NONE.with_range(b'a'..=b'z');
        let bytes = (opening as u32).to_le_bytes();
        let letters = u32::from_le_bytes(bytes.map(|byte| LETTERS.has(byte).into())) * 0xFF;
        // Adding one clears the lowest run of ones.
        let first_letters = letters & !letters.wrapping_add(1);
        // A character beyond ASCII has at least two bytes (RFC 3629 §3).
        let first_character = if bytes[0].is_ascii() { 0xFF } else { 0xFFFF };
        Self(hash((opening as u32 & (first_letters | first_character)).into()) & !1)
    }
}

fn hash(bytes: u64) -> u16 {
    /// 2^64 divided by the golden ratio, which spreads similar bytes.
    const SPREAD: u64 = 0x9E37_79B9_7F4A_7C15;
    (bytes.wrapping_mul(SPREAD) >> (u64::BITS - u16::BITS)) as u16
}

/// Numbers a set of keys from 0, in their order.
pub struct Keys {
    /// A bit for each possible key.
    members: Box<[u64; WORDS]>,
    /// For each word of `members`, how many keys the words before it hold.
    before: Box<[u16; WORDS]>,
}

const WORD_BITS: usize = u64::BITS as usize;
const WORDS: usize = Key::COUNT / WORD_BITS;

impl Keys {
    pub fn new(keys: impl Iterator<Item = Key>) -> Self {
        let (mut members, mut before) = (Box::new([0_u64; WORDS]), Box::new([0; WORDS]));
        keys.for_each(|key| members[key.number() / WORD_BITS] |= 1 << (key.number() % WORD_BITS));
        (1..WORDS).for_each(|word| before[word] = before[word - 1] + members[word - 1].count_ones() as u16);
        Self { members, before }
    }

    pub fn has(&self, key: Key) -> bool {
        self.members[key.number() / WORD_BITS] >> (key.number() % WORD_BITS) & 1 == 1
    }

    pub fn place(&self, key: Key) -> Option<usize> {
        let (word, lower_bits) = (key.number() / WORD_BITS, (1 << (key.number() % WORD_BITS)) - 1);
        self.has(key).then(|| usize::from(self.before[word]) + (self.members[word] & lower_bits).count_ones() as usize)
    }
}
