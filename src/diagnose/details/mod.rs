//! The details are the report's own values that make the advice concrete, such as the blocked IP address or the size
//! limit.

mod block_list;
mod pick;
#[cfg(test)]
mod tests;

use super::reasons::{DetailKind, Reason};
use crate::address::x500;
use crate::report::Recipient;
use crate::text::hosts::is_inside_network;
pub use block_list::BlockList;
use serde::Serialize;
use std::net::IpAddr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum CheckResult {
    Pass,
    Fail,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Details {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ip: Option<IpAddr>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub block_list: Option<BlockList>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit_bytes: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub header: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spf: Option<CheckResult>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dkim: Option<CheckResult>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dmarc: Option<CheckResult>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub x500: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub new_address: Option<String>,
}

impl Details {
    pub fn of(reason: &Reason, recipient: &Recipient) -> Self {
        let reply = &*recipient.refusal.words;
        let explanation = super::evidence::opening(recipient.context.as_deref().unwrap_or_default());
        let mut details = Self::default();
        for kind in &reason.details {
            match kind {
                DetailKind::Ip => details.ip = Self::ip_in(recipient),
                DetailKind::BlockList => details.block_list = BlockList::named_in(reply),
                DetailKind::Limit => {
                    details.limit_bytes = pick::size_limit(reply).or_else(|| pick::size_limit(explanation))
                }
                DetailKind::Header => {
                    details.header = pick::header_name(if reply.is_empty() { explanation } else { reply })
                }
                DetailKind::Checks => [details.spf, details.dkim, details.dmarc] = pick::check_results(reply),
                DetailKind::X500 => details.x500 = x500::decode(&recipient.address),
                DetailKind::NewAddress => details.new_address = pick::new_address(reply, &recipient.address),
            }
        }
        details
    }

    /// Drops each value that `other` does not share.
    pub fn keep_shared(&mut self, other: &Self) {
        fn keep<T: PartialEq>(own: &mut Option<T>, other: &Option<T>) {
            own.take_if(|own| Some(&*own) != other.as_ref());
        }
        keep(&mut self.ip, &other.ip);
        keep(&mut self.block_list, &other.block_list);
        keep(&mut self.limit_bytes, &other.limit_bytes);
        keep(&mut self.header, &other.header);
        keep(&mut self.spf, &other.spf);
        keep(&mut self.dkim, &other.dkim);
        keep(&mut self.dmarc, &other.dmarc);
        keep(&mut self.x500, &other.x500);
        keep(&mut self.new_address, &other.new_address);
    }

    /// Returns the sending IP address in the reply, whether or not the reason is about it.
    pub fn ip_in(recipient: &Recipient) -> Option<IpAddr> {
        // One inside a network is not the one that the internet sees, and block lists answer with loopback addresses.
        pick::client_addresses(&recipient.refusal).into_iter().find(|ip| !is_inside_network(*ip))
    }

    /// Returns the address that the receiver checked, even if that is a private one.
    pub fn checked_ip(recipient: &Recipient) -> Option<IpAddr> {
        let in_reply =
            || Self::ip_in(recipient).or_else(|| pick::client_addresses(&recipient.refusal).into_iter().next());
        recipient.refusal.hop.client_address.map(|ip| ip.to_canonical()).or_else(in_reply)
    }

    pub fn ip(&self) -> Option<IpAddr> {
        self.ip
    }

    pub fn block_list(&self) -> Option<&BlockList> {
        self.block_list.as_ref()
    }

    /// Returns the DNS zone in which the block list is asked.
    pub fn zone(&self) -> Option<&str> {
        self.block_list.as_ref()?.zone.as_deref()
    }

    /// Returns the page on which the block list shows a listing and takes requests for removal.
    pub fn link(&self) -> Option<&'static str> {
        self.block_list.as_ref()?.link
    }
}
