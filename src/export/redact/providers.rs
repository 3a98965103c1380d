//! Knows the public domains and help pages: those in the tables of providers and block lists, and in `assets/sharing`.

use super::safe_text::{self, entries};
use crate::text::built_in::{built_in, load};
use serde::Deserialize;
use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

const HOSTS: &str = include_str!("../../../assets/sharing/public-hosts.txt");
const PAGES: &str = include_str!("../../../assets/sharing/help-pages.txt");

#[derive(Deserialize)]
struct PublicTable {
    #[serde(rename = "provider", alias = "list")]
    rows: Vec<PublicRow>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct PublicRow {
    domains: Vec<String>,
    link: Option<String>,
    senders_page: Option<String>,
    pages: Vec<PublicRow>,
}

static ROWS: LazyLock<Vec<PublicRow>> = LazyLock::new(|| {
    let tables = [built_in!("reasons/providers.toml"), built_in!("reasons/block-lists.toml")];
    tables.into_iter().flat_map(|file| load::<PublicTable>(file).rows).collect()
});

/// Gives the links of the tables, as they are written there.
pub fn links() -> impl Iterator<Item = &'static str> {
    let rows = ROWS.iter().flat_map(|row| row.pages.iter().chain([row]));
    rows.flat_map(|row| row.link.iter().chain(&row.senders_page)).map(String::as_str)
}

/// Gives the patterns of the help pages on a host, each from the `/` after its name.
pub fn pages_on(host: &str) -> Option<&'static [&'static str]> {
    static BY_HOST: LazyLock<HashMap<&str, Vec<&str>>> = LazyLock::new(|| {
        let mut by_host = HashMap::<_, Vec<_>>::new();
        for link in links().chain(entries(PAGES).flat_map(str::split_whitespace)) {
            let page = link.trim_start_matches("https://").trim_start_matches("www.");
            let (host, path) = page.split_at(page.find('/').unwrap_or(page.len()));
            by_host.entry(host).or_default().push(path);
        }
        by_host
    });
    BY_HOST.get(host.to_lowercase().trim_start_matches("www.")).map(Vec::as_slice)
}

pub fn is_public(name: &str) -> bool {
    static ALL: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        let in_tables = ROWS.iter().flat_map(|row| &row.domains).map(String::as_str);
        entries(HOSTS).flat_map(str::split_whitespace).chain(in_tables).collect()
    });
    ALL.contains(name.to_lowercase().as_str())
}

/// Returns where the domain of a provider or a block list starts in a host name.
pub fn public_domain_in(name: &str) -> Option<usize> {
    /// No listed domain has more labels.
    const MOST_LABELS: usize = 3;
    let starts = name.rmatch_indices('.').map(|(dot, _)| dot + 1).chain([0]);
    starts.take(MOST_LABELS).skip(1).find(|&start| is_public(&name[start..]))
}

/// Tells whether it is a provider's own host, where no customer has a mailbox, as `rx.t-online.de` is.
pub fn is_providers_own(name: &str) -> bool {
    name.split_once('.')
        .is_some_and(|(label, domain)| is_public(label) && safe_text::safety(label).is_none() && is_public(domain))
}
