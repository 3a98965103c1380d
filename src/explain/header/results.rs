//! The results of SPF, DKIM and DMARC that a header records (RFC 8601, RFC 7208 §9.1).

use crate::report::{Field, Header, Span};
use crate::text::lexical::{split_plain, without_comments};
use std::net::IpAddr;

/// A message has a signature or two.
const MOST_RESULTS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Spf,
    Dkim,
    Dmarc,
}

#[derive(Debug)]
pub struct Recorded {
    pub method: Method,
    /// In lower case, such as `pass`.
    pub result: String,
    /// The one that was checked.
    pub domain: Option<String>,
    pub ip: Option<IpAddr>,
    pub span: Span,
}

/// Only those of the newest server that records any: whoever sent the message can write older ones (RFC 8601 §7.1).
pub fn recorded(header: Header) -> Vec<Recorded> {
    let server = |field: &Field| {
        let value = without_comments(&header.message.value(field)).into_owned();
        // Microsoft leaves the server's name out.
        value.split([';', ' ']).next().filter(|name| !name.contains('=')).map(str::to_ascii_lowercase)
    };
    let with_results = header.named("Authentication-Results").filter(|field| !in_results(header, field).is_empty());
    let fields: Vec<_> = with_results.take(MOST_RESULTS).collect();
    let is_newest = |(index, field): &(usize, &&Field)| {
        *index == 0 || (server(field).is_some() && server(field) == server(fields[0]))
    };
    let mut found: Vec<_> =
        fields.iter().enumerate().take_while(is_newest).flat_map(|(_, field)| in_results(header, field)).collect();
    if found.iter().all(|one| one.method != Method::Spf) {
        found.extend(header.named("Received-SPF").next().and_then(|field| {
            let value = header.message.value(field);
            Some(result(Method::Spf, value.split_ascii_whitespace().next()?, &value, field.span))
        }));
    }
    found.sort_by_key(|one| one.method as u8);
    found.truncate(MOST_RESULTS);
    found
}

fn in_results(header: Header, field: &Field) -> Vec<Recorded> {
    let value = header.message.value(field);
    let read = |clause: &str| {
        let bare = without_comments(clause);
        let (name, rest) = bare.split_once('=')?;
        let method = [Method::Spf, Method::Dkim, Method::Dmarc]
            .into_iter()
            .find(|method| method.name().eq_ignore_ascii_case(name.trim()))?;
        Some(result(method, rest.split_ascii_whitespace().next()?, clause, field.span))
    };
    split_plain(&value, b';').filter_map(read).take(MOST_RESULTS).collect()
}

fn result(method: Method, word: &str, clause: &str, span: Span) -> Recorded {
    let keys: &[_] = match method {
        Method::Spf => &["smtp.mailfrom=", "envelope-from=", "smtp.mail=", "domain of ", "smtp.helo="],
        Method::Dkim => &["header.d=", "header.i="],
        Method::Dmarc => &["header.from="],
    };
    let lower = clause.to_lowercase();
    let words = |text: &str| {
        Vec::from_iter(
            text.split([' ', '\t', ';', '(', ')', '"', '<', '>', ','])
                .filter(|word| !word.is_empty())
                .map(str::to_owned),
        )
    };
    let identity = keys
        .iter()
        .find_map(|key| words(lower.split_once(key)?.1).into_iter().next().filter(|name| name.contains('.')));
    let ip =
        words(&lower).iter().find_map(|word| word.rsplit('=').next()?.parse().ok()).filter(|_| method == Method::Spf);
    let domain = identity.and_then(|name| Some(name.rsplit('@').next()?.to_owned()));
    Recorded { method, result: crate::text::words::shorten(word, 20).to_lowercase(), domain, ip, span }
}

impl Method {
    pub fn name(self) -> &'static str {
        match self {
            Self::Spf => "SPF",
            Self::Dkim => "DKIM",
            Self::Dmarc => "DMARC",
        }
    }
}
