//! Tests 64 bytes at once. No processor can predict where a word or a line ends, and a wrong guess costs more than this.

use std::ops::{BitAnd, BitOr, Not, RangeInclusive};
use wide::u8x16;

pub const BLOCK: usize = u64::BITS as usize;
/// The width that every 64-bit processor has.
const LANE: usize = size_of::<u8x16>();

pub struct Block([u8x16; BLOCK / LANE]);

impl Block {
    /// The first bytes. Spaces stand for those that are missing.
    #[inline]
    pub fn opening(bytes: &[u8]) -> Self {
        let padded = || {
            let mut block = [b' '; BLOCK];
            block[..bytes.len()].copy_from_slice(bytes);
            block
        };
        let block = bytes.first_chunk().copied().unwrap_or_else(padded);
        Self(std::array::from_fn(|lane| u8x16::from_array(block.as_chunks().0[lane])))
    }

    #[inline]
    pub fn byte(&self, wanted: u8) -> Places {
        self.places(|lane| lane.simd_eq(u8x16::splat(wanted)))
    }

    #[inline]
    pub fn range(&self, wanted: RangeInclusive<u8>) -> Places {
        let (lowest, span) = (u8x16::splat(*wanted.start()), u8x16::splat(wanted.end() - wanted.start()));
        // Lower bytes wrap around, and so end up above the span too.
        self.places(|lane| (lane - lowest).saturating_sub(span).simd_eq(u8x16::splat(0)))
    }

    #[inline]
    fn places(&self, test: impl Fn(u8x16) -> u8x16) -> Places {
        Places(self.0.iter().rev().fold(0, |places, &lane| places << LANE | u64::from(test(lane).to_bitmask())))
    }
}

/// The places that `test` picks in each block of the bytes.
#[inline]
pub fn find_all(bytes: &[u8], test: impl Fn(&Block) -> Places) -> impl Iterator<Item = usize> {
    let starts = (0..bytes.len()).step_by(BLOCK);
    let places = starts.flat_map(move |start| test(&Block::opening(&bytes[start..])).map(move |place| start + place));
    places.take_while(|&place| place < bytes.len())
}

/// Places in one block, a bit for each. They come in rising order.
#[derive(Clone, Copy)]
pub struct Places(u64);

impl Places {
    /// [`BLOCK`] where there is none.
    pub fn first_or_end(self) -> usize {
        self.0.trailing_zeros() as usize
    }

    pub fn last_before(self, end: usize) -> Option<usize> {
        let before_end = !u64::MAX.unbounded_shl(end as u32);
        (self.0 & before_end).checked_ilog2().map(|last| last as usize)
    }

    /// The places just behind these. The block's first is one if the block before it ended in one of these.
    pub fn behind(self, is_first_one: bool) -> Self {
        Self(self.0 << 1 | u64::from(is_first_one))
    }

    /// The places just ahead of these, as far as this block tells.
    pub fn ahead(self) -> Self {
        Self(self.0 >> 1)
    }

    /// Like `filter`, but with no branch on the outcome of the test.
    pub fn those(self, test: impl Fn(usize) -> bool) -> Self {
        Self(self.fold(0, |kept, place| kept | u64::from(test(place)) << place))
    }
}

impl Iterator for Places {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        let first = (self.0 != 0).then(|| self.first_or_end())?;
        self.0 &= self.0 - 1;
        Some(first)
    }
}

impl BitAnd for Places {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Places {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Not for Places {
    type Output = Self;

    fn not(self) -> Self {
        Self(!self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_find_what_a_walk_over_the_bytes_finds() {
        let bytes = Vec::from_iter((0..=255).chain(0..=255).map(|byte: u8| byte.wrapping_mul(37)));
        for length in 0..=bytes.len() {
            for range in [0..=0, 0..=b' ', b'a'..=b'z', 0x7F..=0x80, 0xC0..=0xFF] {
                let expected = (0..length).filter(|&at| range.contains(&bytes[at]) || bytes[at] == b'@');
                let found = find_all(&bytes[..length], |block| block.range(range.clone()) | block.byte(b'@'));
                assert!(found.eq(expected), "{range:?} in {length} bytes");
            }
        }
    }
}
