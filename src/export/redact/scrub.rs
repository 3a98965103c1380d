//! Finds the addresses, hosts, IP addresses, ids and known names in a text, and replaces them.

use super::letters::{is_in_word, is_unspaced};
use super::spelling::Spelled;
use super::stand_ins::StandIns;
use crate::explain::public;
use crate::export::rewrite::encoded_word::encode;
use crate::report::{find_addresses, vocabulary};
use crate::text::encoded_words;
use std::net::IpAddr;
use std::ops::Range;

/// The form of these is the very fault, or tells the kind of address.
const STRUCTURE_WORDS: &[&str] = &["imceaex", "o", "ou", "cn", "ipv6", "rfc822", "utf", "8", "dns", "mailto"];
/// Servers write these where they have no name.
const NO_NAMES: &[&str] = &["unknown", "localhost", "none"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// Running text: only what is recognised.
    Recognised,
    /// A name, an address or an id: every word.
    Everything,
}

pub fn scrub(text: &str, reach: Reach, stand_ins: &mut StandIns) -> String {
    let (mut out, mut done) = (String::with_capacity(text.len()), 0);
    let has_role = || vocabulary::names_role(&encoded_words::decode_words(text));
    let mut scrubber = Scrubber { stand_ins, reach, has_role: reach == Reach::Everything && has_role() };
    for run in encoded_words::runs(text) {
        out += &scrubber.plain(&text[done..run.range.start]);
        let scrubbed = scrubber.plain(&run.text);
        out += &if scrubbed == run.text { text[run.range.clone()].to_owned() } else { encode(&scrubbed) };
        done = run.range.end;
    }
    out + &scrubber.plain(&text[done..])
}

struct Scrubber<'a> {
    stand_ins: &'a mut StandIns,
    reach: Reach,
    /// Whether the text names a mail system, which is how a bounce is known.
    has_role: bool,
}

/// Words, and the marks that join them in a host name or an id.
fn token_length(text: &str, is_whole: bool) -> usize {
    let first = text.chars().next().is_some_and(is_unspaced);
    let goes_on = |next: char| ".-_".contains(next) || (is_in_word(next) && (is_whole || is_unspaced(next) == first));
    text[..text.len() - text.trim_start_matches(goes_on).len()].trim_end_matches(['.', '-', '_']).len()
}

fn ip_at(text: &str) -> Option<(usize, IpAddr)> {
    const LONGEST: usize = 46;
    let longest =
        |is_part: fn(&u8) -> bool| text[..text.bytes().take(LONGEST).take_while(is_part).count()].trim_end_matches('.');
    let v6 = longest(|byte| byte.is_ascii_hexdigit() || b":.".contains(byte));
    let candidates = [v6, v6.strip_suffix(':').unwrap_or(v6), longest(|byte| byte.is_ascii_digit() || *byte == b'.')];
    let stands_alone = |ip: &&str| {
        ip.contains(|digit: char| digit.is_ascii_digit())
            && !text[ip.len()..].starts_with(|next: char| next.is_ascii_alphanumeric())
    };
    candidates.into_iter().filter(stands_alone).find_map(|ip| Some((ip.len(), ip.parse().ok()?)))
}

fn is_host(token: &str) -> bool {
    let top_level = token.rsplit_once('.').map_or("", |(_, last)| last);
    let is_international = top_level.chars().count() > 1 && top_level.chars().all(char::is_alphabetic);
    if token.is_ascii() {
        crate::text::hosts::is_host(token)
    } else {
        is_international && !token.starts_with(is_unspaced)
    }
}

fn is_id(token: &str) -> bool {
    /// Sizes in bytes are shorter, and so are providers' codes such as `S3150`.
    const SHORTEST_NUMBER: usize = 11;
    const SHORTEST_MIXED: usize = 8;
    /// No word of a language is this long, so it is encoded data.
    const SHORTEST_BLOB: usize = 40;
    let is_id_word = |word: &str| match word.bytes().filter(u8::is_ascii_digit).count() {
        _ if word.starts_with("0x") || word.contains("MTP") || public::is_known_word(word) || !word.is_ascii() => false,
        digits if digits == word.len() => digits >= SHORTEST_NUMBER,
        0 => word.len() >= SHORTEST_BLOB,
        _ => word.len() >= SHORTEST_MIXED,
    };
    let words: Vec<_> = token.split(['.', '-', '_']).collect();
    let is_of_exim = matches!(words[..], [first, second, third] if first.len() == 6 && first.starts_with('1') && second.len() >= 6 && third.len() >= 2);
    is_of_exim || words.into_iter().any(is_id_word)
}

/// Short words and those that reasons are read from stay in running text, even where someone is called so.
fn is_secret(stand_ins: &StandIns, word: &str) -> bool {
    const SHORTEST: usize = 3;
    word.len() >= SHORTEST
        && stand_ins.knows(word)
        && !word.bytes().all(|byte| byte.is_ascii_digit())
        && !public::is_known_word(word)
}

impl Scrubber<'_> {
    fn plain(&mut self, text: &str) -> String {
        let spelled = Spelled::new(text);
        let text = spelled.decoded.as_str();
        let mut addresses = find_addresses(text).map(|found| found.range).peekable();
        let (mut out, mut at, mut private) = (String::with_capacity(text.len()), 0, 0..0);
        while let Some(first) = text[at..].chars().next() {
            while let Some(address) = addresses.next_if(|address| address.start <= at) {
                private = if address.end > private.end { address } else { private };
            }
            let next_address = addresses.peek().map_or(text.len(), |address| address.start);
            let is_after_word = text[..at].ends_with(|last: char| last.is_ascii_alphanumeric());
            let (length, new) = match ip_at(&text[at..]).filter(|_| !is_after_word) {
                Some((length, ip)) => (length, self.stand_ins.ip(ip).to_string()),
                None if is_in_word(first) => self.token(text, at..next_address, &mut private),
                None => (first.len_utf8(), first.to_string()),
            };
            spelled.write(at..at + length, &new, &mut out);
            at += length;
        }
        out
    }

    /// The length of the token that opens `room`, and what takes its place. `private` is where every word goes.
    fn token(&mut self, text: &str, room: Range<usize>, private: &mut Range<usize>) -> (usize, String) {
        let (before, is_private) = (&text[..room.start], private.contains(&room.start));
        let end = if is_private { room.end.min(private.end) } else { room.end };
        let length = token_length(&text[room.start..end], is_private || self.reach == Reach::Everything);
        let (token, after) = text[room.start..].split_at(length);
        let is_local_part = after.starts_with('@') || (is_private && text[room.start..private.end].contains('@'));
        let new = if before.ends_with('@') && !is_local_part {
            self.stand_ins.host(token)
        } else if is_local_part {
            self.all_but_roles(token, vocabulary::names_role(&text[room.start..private.end.max(room.start + length)]))
        } else if is_host(token) && !is_private && !after.starts_with('=') {
            self.host(token, after, room.start + length, private)
        } else if is_private || self.reach == Reach::Everything {
            self.all_but_roles(token, self.has_role)
        } else if is_id(token) || is_bare_host(token, before, after) {
            self.stand_ins.words(token)
        } else if token.starts_with(is_unspaced) {
            self.known_names_inside(token)
        } else {
            self.stand_ins.words_where(token, is_secret)
        };
        (length, new)
    }

    fn all_but_roles(&mut self, token: &str, has_role: bool) -> String {
        let stays = |word: &str| {
            STRUCTURE_WORDS.contains(&&*word.to_lowercase()) || (has_role && vocabulary::is_role_word(word))
        };
        // Punycode in a local part is a fault of its own.
        let (prefix, rest) = token.strip_prefix("xn--").map_or(("", token), |rest| ("xn--", rest));
        prefix.to_owned() + &self.stand_ins.words_where(rest, |_, word| !stays(word))
    }

    /// A provider's or a block list's name gives the reason, and stays. `end` is where the name ends in the text.
    fn host(&mut self, name: &str, after: &str, end: usize, private: &mut Range<usize>) -> String {
        if !public::is_public_host(name) {
            let path = after
                .strip_prefix('/')
                .and_then(|_| after.split(|next: char| next.is_whitespace() || "<>\")]".contains(next)).next());
            *private = path.map_or(private.clone(), |path| end..end + path.len());
            return self.stand_ins.host(name);
        }
        // Microsoft names a customer's server after the customer's domain.
        let (customer, rest) = name.split_at(name.to_ascii_lowercase().find(".mail.protection.").unwrap_or(0));
        let is_own =
            |stand_ins: &StandIns, word: &str| is_secret(stand_ins, word) || is_id(word) || word.parse::<u8>().is_ok();
        self.stand_ins.words(customer) + &self.stand_ins.words_where(rest, is_own)
    }

    fn known_names_inside(&mut self, mut text: &str) -> String {
        const LONGEST_NAME: usize = 12;
        let mut out = String::new();
        while let Some(first) = text.chars().next() {
            let ends = text.char_indices().map(|(at, last)| at + last.len_utf8()).take(LONGEST_NAME).skip(1);
            let name = ends.map(|end| &text[..end]).filter(|name| is_secret(self.stand_ins, name)).last();
            out += &name.map_or(first.to_string(), |name| self.stand_ins.word(name));
            text = &text[name.map_or(first.len_utf8(), str::len)..];
        }
        out
    }
}

/// A name without dots, as in `pc7[192.0.2.1]` and `helo=pc7`, or before the program in a line of a log.
fn is_bare_host(token: &str, before: &str, after: &str) -> bool {
    let has_address = after.strip_prefix('[').is_some_and(|rest| ip_at(rest).is_some());
    let is_greeting = ["helo=", "helo=<", "HELO ", "EHLO "].iter().any(|word| before.ends_with(word))
        && !public::is_known_word(token);
    let is_logger = [" postfix", " sendmail[", " sm-mta[", " exim["].iter().any(|program| after.starts_with(program))
        && before.ends_with(' ')
        && before.trim_end().ends_with(|last: char| last.is_ascii_digit() || last == 'Z');
    (has_address || is_greeting || is_logger) && !NO_NAMES.contains(&token)
}
