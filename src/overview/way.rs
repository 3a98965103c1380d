//! Names the ways that mail takes, so that a later delivery can show that one works again.

use super::hashed::Hashed;
use super::story::Observed;
use super::trace::Witness;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Start {
    Anywhere,
    Domain(Hashed),
    /// The records of one server need not name it.
    Server(Option<Hashed>),
}

/// A way leads to an address, a domain or a provider.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Way {
    start: Start,
    end: Hashed,
}

/// One mail takes a way to its recipient's domain, and one to the provider that takes the mail of that domain.
pub(super) type Ways = [Option<Way>; 2];

impl Way {
    pub fn to_address(facts: &Observed) -> Ways {
        [facts.address.map(|end| Self { start: Start::Anywhere, end }), None]
    }

    pub fn to_domain(facts: &Observed) -> Ways {
        [facts.recipients_domain.map(|end| Self { start: Start::Anywhere, end }), None]
    }

    pub fn of_senders_domain(facts: &Observed) -> Ways {
        facts.senders_domain.map(|domain| Self::onward(Start::Domain(domain), facts)).unwrap_or_default()
    }

    /// A delivery does not say which IP address it came from, so the server that reports it stands for that.
    pub fn of_senders_server(facts: &Observed) -> Ways {
        let is_known = facts.server.is_some() || facts.source == Witness::Queue;
        if is_known { Self::onward(Start::Server(facts.server), facts) } else { Self::of_senders_domain(facts) }
    }

    /// Lists every way that a delivery shows to work.
    pub fn all_of(facts: &Observed) -> impl Iterator<Item = Self> + use<> {
        let kinds = [Self::to_address, Self::to_domain, Self::of_senders_domain, Self::of_senders_server];
        kinds.map(|ways_of| ways_of(facts)).into_iter().flatten().flatten()
    }

    fn onward(start: Start, facts: &Observed) -> Ways {
        [facts.recipients_domain, facts.provider].map(|end| Some(Self { start, end: end? }))
    }
}
