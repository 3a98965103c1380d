//! A hash stands for an id or a name that is only ever compared. A large log has millions of them.

use crate::address::domain::{comparable, domain_name};
use crate::input::records::is_telling_id;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::num::NonZeroU64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Hashed(NonZeroU64);

impl Hashed {
    /// The hasher has fixed keys, so that each run joins in the same order.
    pub fn of(value: impl Hash) -> Self {
        let mut hasher = DefaultHasher::new();
        value.hash(&mut hasher);
        Self(NonZeroU64::new(hasher.finish()).unwrap_or(NonZeroU64::MIN))
    }

    pub fn of_id(id: &str) -> Option<Self> {
        is_telling_id(id).then(|| Self::of(id.trim_matches(['<', '>', ' '])))
    }

    pub fn of_address(address: &str) -> Option<Self> {
        (!address.is_empty()).then(|| Self::of(comparable(address)))
    }

    pub fn of_domain(address: &str) -> Option<Self> {
        domain_name(address).map(Self::of)
    }

    /// A syslog writes only the first label of a machine's name.
    pub fn of_server(name: &str) -> Self {
        Self::of(name.split('.').next().unwrap_or(name).to_ascii_lowercase())
    }
}
