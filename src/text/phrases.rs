//! Finds the phrases of a table in text, in one pass.
//!
//! A list is written `one phrase|another|stem*`, as [`Folded`] text. A phrase matches whole words, unless it ends in
//! `*` or starts with `n't`.

use aho_corasick::AhoCorasick;
use std::ops::Range;

/// Lower-case text in which white space, `_` and `-` are single spaces and apostrophes are plain.
pub struct Folded(String);

impl Folded {
    pub fn new(text: &str) -> Self {
        let mut folded = String::with_capacity(text.len());
        for character in text.chars() {
            match character {
                ' ' | '\t' | '\r' | '\n' | '_' | '-' | '\u{A0}' if folded.ends_with(' ') => {}
                ' ' | '\t' | '\r' | '\n' | '_' | '-' | '\u{A0}' => folded.push(' '),
                '`' | '’' => folded.push('\''),
                _ if character.is_ascii() => folded.push(character.to_ascii_lowercase()),
                _ => folded.extend(character.to_lowercase()),
            }
        }
        Self(folded)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The range, carried on to the end of the word in which a stem leaves it.
    pub fn whole_words(&self, range: Range<usize>) -> &str {
        let rest = self.0[range.end..].trim_start_matches(is_spaced_letter);
        &self.0[range.start..self.0.len() - rest.len()]
    }

    pub fn bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }
}

/// A letter of a script that puts spaces between its words. Korean does, but joins endings to them.
fn is_spaced_letter(character: char) -> bool {
    let is_unspaced = matches!(character, '\u{E00}'..='\u{EFF}' | '\u{2E80}'..='\u{D7AF}' | '\u{F900}'..);
    character.is_alphabetic() && !is_unspaced
}

/// Whether `at` lies inside a word or a number.
fn splits_word(text: &str, at: usize) -> bool {
    let (before, after) = text.split_at(at);
    before.chars().next_back().zip(after.chars().next()).is_some_and(|(left, right)| {
        (is_spaced_letter(left) && is_spaced_letter(right)) || (left.is_ascii_digit() && right.is_ascii_digit())
    })
}

struct Entry<T> {
    meaning: T,
    is_ending: bool,
    is_stem: bool,
}

pub struct Phrases<T> {
    /// None only if the phrases are too many for it, which a test rules out.
    automaton: Option<AhoCorasick>,
    entries: Vec<Entry<T>>,
}

#[derive(Clone, Debug)]
pub struct Hit<T> {
    pub meaning: T,
    /// In the folded text.
    pub range: Range<usize>,
}

impl<T: Copy> Phrases<T> {
    pub fn new<'a>(lists: impl IntoIterator<Item = (T, &'a str)>) -> Self {
        let (mut phrases, mut entries) = (Vec::new(), Vec::new());
        for (meaning, list) in lists {
            for written in list.split('|').map(str::trim).filter(|phrase| !phrase.is_empty()) {
                phrases.push(written.trim_end_matches('*'));
                entries.push(Entry { meaning, is_ending: written.starts_with("n't"), is_stem: written.ends_with('*') });
            }
        }
        Self { automaton: AhoCorasick::new(phrases).ok(), entries }
    }

    /// Every match.
    pub fn find(&self, Folded(text): &Folded) -> Vec<Hit<T>> {
        let mut hits = Vec::new();
        for found in self.automaton.iter().flat_map(|automaton| automaton.find_overlapping_iter(text)) {
            let entry = &self.entries[found.pattern()];
            let starts_word = entry.is_ending || !splits_word(text, found.start());
            if starts_word && (entry.is_stem || !splits_word(text, found.end())) {
                hits.push(Hit { meaning: entry.meaning, range: found.range() });
            }
        }
        hits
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
}
