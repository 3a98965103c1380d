//! Tells two mails apart that share an id. Queue ids are used again, and some programs give every mail one Message-ID.

use super::Observed;
use crate::diagnose::Outcome::{Delayed, Delivered, Failed, Relayed};
use crate::overview::hashed::Hashed;
use crate::overview::precision::{DAY, HOUR, MINUTE};
use crate::overview::trace::Witness;

/// Servers give up after 4 or 5 days (RFC 5321 §4.5.4.1), and few are set to more than twice that.
const LONGEST_LIFE: i64 = 14 * DAY;

/// The kind of id that two observations share. The queue ids are joined first, since they are the more exact.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SharedId {
    Queue,
    Message,
}

pub fn is_other_mail(one: &Observed, other: &Observed, shared: SharedId) -> bool {
    let has_same_message_id = one.message_id.is_some() && one.message_id == other.message_id;
    let has_other_ids = match shared {
        SharedId::Queue => !has_same_message_id && is_other_queue(one, other),
        SharedId::Message => is_queued_twice(one, other),
    };
    has_other_ids
        || differ(one.message_id, other.message_id)
        || are_two_members(one, other)
        || had_ended(one, other)
        || had_ended(other, one)
}

fn differ(one: Option<Hashed>, other: Option<Hashed>) -> bool {
    one.is_some() && other.is_some() && one != other
}

/// A queue id is unique on one machine only, and only while its mail is there.
fn is_other_queue(one: &Observed, other: &Observed) -> bool {
    let has_other_host = one.own_id.is_some() && one.own_id == other.own_id && differ(one.server, other.server);
    // A machine often has one name in its log and another in its mail, so there the sender can vouch for it.
    let is_vouched_for = one.source != other.source && one.return_path.is_some() && other.return_path.is_some();
    differ(one.return_path, other.return_path) || (has_other_host && !is_vouched_for)
}

/// A server queues one mail once, unless it passes it through a filter.
fn is_queued_twice(one: &Observed, other: &Observed) -> bool {
    // A server's log and its reports have the same queue ids, while an export has ids of its own.
    let are_ids_alike = (one.source == Witness::Records) == (other.source == Witness::Records);
    let is_one_writer =
        are_ids_alike && one.server == other.server && (one.source == other.source || one.server.is_some());
    is_one_writer && differ(one.own_id, other.own_id) && !one.is_passed_inside && !other.is_passed_inside
}

/// An alias leads to several addresses, and each has a story of its own.
fn are_two_members(one: &Observed, other: &Observed) -> bool {
    one.alias.is_some() && one.alias == other.alias && one.address != other.address
}

/// Tells whether the first mail was over before the second was heard of.
fn had_ended(first: &Observed, second: &Observed) -> bool {
    let has_same_id = first.own_id.is_some() && (first.source, first.own_id) == (second.source, second.own_id);
    let margin = match (first.outcome, second.outcome) {
        (Failed | Delivered | Relayed, _) if has_same_id && first.source == Witness::Queue => 0,
        // Somebody has sent the mail again. The margin is for clocks that differ.
        (Failed, Delivered | Relayed) => MINUTE,
        // A bounce or an event may be written a while after the log's line.
        (Failed, Failed | Delayed) | (Delivered, Delivered | Relayed) => HOUR,
        (Relayed, Relayed) if (first.source, first.server) == (second.source, second.server) => HOUR,
        (Delivered | Relayed | Delayed, Failed | Delivered | Relayed | Delayed) => LONGEST_LIFE,
        // Mail is read, and complained of, at any time.
        _ => return false,
    };
    second.is_surely_after(first, margin)
}
