//! Exim's `=>`, `**` and `==` lines, and its refusals (Exim specification, "Log files").

use super::{Attempt, host, value};
use crate::report::Action;

pub fn attempt(text: &str) -> Option<Attempt<'_>> {
    let (flag, rest) = text.split_once(' ')?;
    let (fields, remark) = split_at_remark(rest);
    let mut words = fields.split(' ').take_while(|word| !is_field(word));
    let target = words.next()?;
    let sent_to = words.find_map(|word| word.strip_prefix('<')?.strip_suffix('>'));
    // A local user, a file or a pipe comes first, and the address after it.
    let is_address = target.contains('@') && !target.starts_with(['|', '/']);
    let address = sent_to.filter(|_| !is_address).unwrap_or(target);
    let server = value(fields, "H=");
    let is_lmtp = value(fields, "T=").is_some_and(|transport| transport.contains("lmtp"));
    let action = match flag {
        "**" => Action::Failed,
        "==" => Action::Delayed,
        _ if [":blackhole:", "/dev/null", "discarded"].contains(&target) => return Some(Attempt::discarded(address)),
        _ if server.is_some() && !is_lmtp => Action::Relayed,
        _ => Action::Delivered,
    };
    let confirmation = || rest.split_once(" C=\"")?.1.rsplit_once('"').map(|(reply, _)| reply);
    let diagnostic = if action.is_success() { confirmation().unwrap_or_default() } else { remark };
    Some(Attempt {
        original_address: sent_to.filter(|&sent_to| sent_to != address),
        remote_server: server.and_then(host),
        ..Attempt::new(address, action, diagnostic)
    })
}

fn is_field(word: &str) -> bool {
    word.split_once('=').is_some_and(|(key, _)| key.len() <= 3 && key.bytes().all(|byte| byte.is_ascii_uppercase()))
}

/// At the first colon that ends a word and stands outside quotes.
fn split_at_remark(text: &str) -> (&str, &str) {
    let is_plain = |before: &str| before.matches('"').count().is_multiple_of(2) && !before.ends_with(":blackhole");
    let mut colons = text.match_indices(": ").map(|(at, _)| (&text[..at], &text[at + 2..]));
    colons.find(|(before, _)| is_plain(before)).unwrap_or((text, ""))
}

/// `H=name [address] F=<…> temporarily rejected RCPT <…>: reason`
pub fn refusal(text: &str) -> Option<Attempt<'_>> {
    let (client, rest) = text.split_once(" rejected ")?;
    let (stage, reason) = rest.split_once(": ").unwrap_or((rest, ""));
    let action = if client.ends_with("temporarily") { Action::Delayed } else { Action::Failed };
    Some(Attempt::new(stage.strip_prefix("RCPT ").unwrap_or_default(), action, reason))
}
