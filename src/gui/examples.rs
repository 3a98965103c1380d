//! The examples that are built in.

use crate::input::Origin;

pub struct Example {
    pub title: &'static str,
    name: &'static str,
    bytes: &'static [u8],
}

impl Example {
    pub fn origin(&self) -> Origin {
        Origin::memory(self.name, self.bytes)
    }
}

macro_rules! example {
    ($title:literal, $name:literal) => {
        Example { title: $title, name: $name, bytes: include_bytes!(concat!("../../assets/examples/", $name)) }
    };
}

pub const EXAMPLES: &[Example] = &[
    example!("An international bounce", "international-bounce.eml"),
    example!("A bounce in plain prose", "prose-bounce.eml"),
    example!("Why a newsletter went to Junk", "junked-newsletter.u8hdr"),
    example!("Addresses in many scripts", "many-scripts.u8dsn"),
    example!("A report with faults", "faulty-report.eml"),
    example!("A read receipt", "read-receipt.u8mdn"),
    example!("A newsletter's bounces", "newsletter-bounces.mbox"),
];
