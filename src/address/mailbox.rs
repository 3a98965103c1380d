//! Checks an address against the `Mailbox` grammar of RFC 5321 §4.1.2, as RFC 6531 §3.3 widens it to UTF-8.

use super::{AddressFault, Problem, domain};
use crate::text::byte_set::ByteSet;
use crate::text::lexical::{is_atext, strip_prefix_ignore_case};
use crate::text::visible::is_invisible;
use std::net::Ipv6Addr;

/// Returns the first place where `address` leaves the grammar.
pub fn validate(address: &str) -> Result<(), Problem> {
    let whole = |fault| Problem { range: 0..address.len(), fault };
    if address.is_empty() {
        return Err(whole(AddressFault::Empty));
    }
    let local_end = if address.starts_with('"') {
        quoted_end(address)?
    } else {
        let at = memchr::memrchr(b'@', address.as_bytes()).ok_or_else(|| whole(AddressFault::MissingAt))?;
        validate_dot_string(&address[..at])?;
        at
    };
    match address[local_end..].chars().next() {
        Some('@') if local_end + 1 == address.len() => Err(at(local_end, '@', AddressFault::EmptyDomain)),
        Some('@') => validate_domain(&address[local_end + 1..]).map_err(|problem| problem.shifted(local_end + 1)),
        Some(other) => Err(at(local_end, other, AddressFault::Forbidden(other))),
        None => Err(whole(AddressFault::MissingAt)),
    }
}

fn at(start: usize, character: char, fault: AddressFault) -> Problem {
    Problem { range: start..start + character.len_utf8(), fault }
}

fn quoted_end(address: &str) -> Result<usize, Problem> {
    let mut paired = false;
    for (index, character) in address.char_indices().skip(1) {
        if character.is_ascii_control() || (paired && !character.is_ascii()) {
            return Err(at(index, character, AddressFault::Forbidden(character)));
        }
        if character == '"' && !paired {
            return Ok(index + 1);
        }
        paired = character == '\\' && !paired;
    }
    Err(at(0, '"', AddressFault::UnclosedQuote))
}

/// Lists the ASCII characters that are no letter or digit. All others may stand anywhere (RFC 6531 §3.3).
fn marks(text: &str) -> impl Iterator<Item = (usize, char)> {
    const FREE: ByteSet = ByteSet::ALPHANUMERIC.with_range(0x80..=0xFF);
    text.bytes().enumerate().filter(|&(_, byte)| !FREE.has(byte)).map(|(index, byte)| (index, byte.into()))
}

fn is_misplaced_dot(text: &str, index: usize) -> bool {
    index == 0 || index + 1 == text.len() || text[..index].ends_with('.')
}

fn validate_dot_string(local: &str) -> Result<(), Problem> {
    if local.is_empty() {
        return Err(at(0, '@', AddressFault::EmptyLocalPart));
    }
    for (index, character) in marks(local) {
        let fault = match character {
            '.' if is_misplaced_dot(local, index) => AddressFault::MisplacedDot,
            _ if character == '.' || is_atext(character) => continue,
            _ if character.is_ascii_control() => AddressFault::Forbidden(character),
            _ => AddressFault::NeedsQuotes(character),
        };
        return Err(at(index, character, fault));
    }
    Ok(())
}

/// Checks a domain name or an address literal (RFC 5321 §4.1.2, §4.1.3).
pub fn validate_domain(name: &str) -> Result<(), Problem> {
    let whole = |fault| Err(Problem { range: 0..name.len(), fault });
    if let Some(literal) = name.strip_prefix('[') {
        return if literal.strip_suffix(']').is_some_and(is_address_literal) {
            Ok(())
        } else {
            whole(AddressFault::InvalidLiteral)
        };
    }
    if name.is_empty() {
        return whole(AddressFault::EmptyDomain);
    }
    for (index, character) in marks(name) {
        let at_label_edge = || is_misplaced_dot(name, index) || name[index + 1..].starts_with('.');
        let fault = match character {
            '.' if is_misplaced_dot(name, index) => AddressFault::MisplacedDot,
            '-' if at_label_edge() => AddressFault::MisplacedHyphen,
            '.' | '-' => continue,
            _ => AddressFault::Forbidden(character),
        };
        return Err(at(index, character, fault));
    }
    // Invisible characters are pointed out by `suspicion`, and leave an address valid.
    let is_international = !name.is_ascii() || name.split('.').any(domain::is_a_label);
    if is_international && !domain::has_valid_labels(&name.replace(is_invisible, "")) {
        return whole(AddressFault::InvalidDomain);
    }
    Ok(())
}

fn is_address_literal(literal: &str) -> bool {
    match strip_prefix_ignore_case(literal, "IPv6:") {
        Some(address) => address.parse::<Ipv6Addr>().is_ok(),
        // Unlike the standard library, RFC 5321 §4.1.3 allows leading zeros.
        None => {
            let is_octet = |part: &str| part.len() <= 3 && !part.starts_with('+') && part.parse::<u8>().is_ok();
            literal.split('.').count() == 4 && literal.split('.').all(is_octet)
        }
    }
}
