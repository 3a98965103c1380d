//! One stand-in for each word, host and IP address. They are handed out in turn, so none tells of what it replaces.

use super::letters::{cased_like, is_in_word, made_up};
use crate::address::domain;
use std::collections::{HashMap, HashSet};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

/// RFC 2606 §2
const RESERVED_TOP_LEVEL: &str = "example";

#[derive(Default)]
pub struct StandIns {
    /// By the word in lower case.
    words: HashMap<String, String>,
    taken: HashSet<String>,
    /// The next number for each shape of word.
    next: HashMap<String, usize>,
    /// The first top-level domain that each label was seen under.
    top_levels: HashMap<String, String>,
    addresses: HashMap<IpAddr, IpAddr>,
    addresses_given: u32,
}

impl StandIns {
    /// Forgets what was handed out, and keeps what was seen, so that no stand-in is a word or address of the input.
    pub fn start_afresh(&mut self) {
        self.taken.clear();
        self.next.clear();
        self.words.values_mut().for_each(String::clear);
        self.addresses.iter_mut().for_each(|(real, stand_in)| *stand_in = *real);
        self.addresses_given = 0;
    }

    /// Whether it has been replaced somewhere, as part of an address, a name or an id.
    pub fn knows(&self, word: &str) -> bool {
        self.words.contains_key(&word.to_lowercase())
    }

    pub fn word(&mut self, word: &str) -> String {
        cased_like(&self.for_key(word.to_lowercase(), word), word)
    }

    fn for_key(&mut self, key: String, form: &str) -> String {
        if let Some(known) = self.words.get(&key).filter(|known| !known.is_empty()) {
            return known.clone();
        }
        let number = self.next.entry(made_up(form, 0)).or_default();
        let stand_in = loop {
            let candidate = made_up(form, *number);
            *number += 1;
            if candidate != key && !self.words.contains_key(&candidate) && self.taken.insert(candidate.clone()) {
                break candidate;
            }
        };
        self.words.insert(key, stand_in.clone());
        stand_in
    }

    /// Each word that `is_meant` picks is replaced, and all else stays.
    pub fn words_where(&mut self, text: &str, is_meant: impl Fn(&Self, &str) -> bool) -> String {
        let characters: Vec<_> = text.chars().collect();
        let runs = characters.chunk_by(|one, next| is_in_word(*one) == is_in_word(*next)).map(String::from_iter);
        runs.map(|run| if run.starts_with(is_in_word) && is_meant(self, &run) { self.word(&run) } else { run })
            .collect()
    }

    pub fn words(&mut self, text: &str) -> String {
        self.words_where(text, |_, _| true)
    }

    /// Under `.example`, with as many labels, and as A-labels where it had them.
    pub fn host(&mut self, written: &str) -> String {
        let name = domain::to_u_labels(written);
        let Some((below, top_level)) = name.rsplit_once('.') else { return self.words(written) };
        let (above, own) = below.rsplit_once('.').map_or((None, below), |(above, own)| (Some(above), own));
        let first_top_level = self.top_levels.entry(own.to_lowercase()).or_insert_with(|| top_level.to_lowercase());
        let is_first = *first_top_level == top_level.to_lowercase();
        let mut label = self.words(own);
        // Two domains must not become one, and an international one must not become ASCII.
        if !is_first || (own.is_ascii() && !top_level.is_ascii()) {
            label += &self.for_key(format!(".{}", top_level.to_lowercase()), top_level);
        }
        let above = above.map(|above| self.words(above) + ".").unwrap_or_default();
        let stand_in = format!("{above}{label}.{RESERVED_TOP_LEVEL}");
        if name == written { stand_in } else { domain::to_a_labels(&stand_in).unwrap_or(stand_in) }
    }

    pub fn ip(&mut self, real: IpAddr) -> IpAddr {
        if real.is_loopback() || real.is_unspecified() {
            return real;
        }
        let mut stand_in = *self.addresses.entry(real).or_insert(real);
        while stand_in == real {
            let candidate = reserved_address(real.is_ipv4(), self.addresses_given);
            self.addresses_given += 1;
            stand_in = if self.addresses.contains_key(&candidate) { real } else { candidate };
        }
        self.addresses.insert(real, stand_in);
        stand_in
    }
}

/// For documentation (RFC 5737, RFC 3849), and once those are used up, for future use (RFC 1112 §4).
fn reserved_address(is_v4: bool, number: u32) -> IpAddr {
    const NETWORKS: [Ipv4Addr; 3] =
        [Ipv4Addr::new(198, 51, 100, 0), Ipv4Addr::new(203, 0, 113, 0), Ipv4Addr::new(192, 0, 2, 0)];
    const HOSTS: u32 = 254;
    let from = |network: &Ipv4Addr, host| Ipv4Addr::from_bits(network.to_bits() | host).into();
    match NETWORKS.get((number / HOSTS) as usize) {
        _ if !is_v4 => Ipv6Addr::from_bits(0x2001_0DB8 << 96 | (u128::from(number) + 1)).into(),
        Some(network) => from(network, number % HOSTS + 1),
        None => from(&Ipv4Addr::new(240, 0, 0, 0), number),
    }
}
