//! The words and host names that reasons are read from. They are nobody's secret.

use super::details::BlockList;
use super::evidence::Provider;
use crate::report::vocabulary;
use std::collections::HashSet;
use std::sync::LazyLock;

/// The lines of our tables that hold signs, names and links.
fn table_lines() -> impl Iterator<Item = &'static str> {
    let lists =
        [include_str!("../../assets/reasons/providers.toml"), include_str!("../../assets/reasons/block-lists.toml")];
    let lines = super::reasons::sources().chain(lists).flat_map(str::lines);
    lines.filter(|line| !["#", "example", "near_miss"].iter().any(|start| line.starts_with(start)))
}

fn pieces(is_inside: fn(char) -> bool) -> HashSet<String> {
    let texts = table_lines().chain(vocabulary::phrases());
    texts.flat_map(|text| text.split(move |character| !is_inside(character))).map(str::to_lowercase).collect()
}

pub fn is_known_word(word: &str) -> bool {
    static WORDS: LazyLock<HashSet<String>> =
        LazyLock::new(|| pieces(|character| character.is_alphanumeric() || character == '*'));
    /// A shorter stem would cover many names.
    const SHORTEST_STEM: usize = 4;
    let word = word.to_lowercase();
    let mut stems = (SHORTEST_STEM..=word.len().min(24)).filter_map(|length| word.get(..length));
    WORDS.contains(&word) || stems.any(|stem| WORDS.contains(&format!("{stem}*")))
}

/// That of a mail provider or a block list.
pub fn is_public_host(name: &str) -> bool {
    static HOSTS: LazyLock<HashSet<String>> =
        LazyLock::new(|| pieces(|character| character.is_alphanumeric() || ".-".contains(character)));
    HOSTS.contains(&name.to_lowercase())
        || Provider::recognise(name, &[], Some(name)).is_some()
        || BlockList::named_in(name).is_some()
}
