//! The envelope of the original message, read from its SMTP dialogue (RFC 5321 §3.3, RFC 3461 §4).

mod command;
mod dialogue;
#[cfg(test)]
mod tests;

use crate::address::Orcpt;
use crate::address::domain::comparable;
use crate::report::Report;
use crate::text::catalogue::{fixed, say};
use command::Command;
use dialogue::Said;
use std::collections::HashMap;

/// A dialogue holds one message or a few. This leaves room for a large one.
const LARGEST: u64 = 64 << 20;

#[derive(Debug)]
pub struct Transcript {
    /// At least one, each with a recipient.
    pub transactions: Vec<Transaction>,
}

#[derive(Debug, Default)]
pub struct Transaction {
    /// Of the MAIL command, from 1.
    pub line: usize,
    /// Empty for the null path.
    pub sender: String,
    pub id: Option<EnvelopeId>,
    pub returns: Option<Return>,
    /// Refused ones too: the client's own server reports on those.
    pub recipients: Vec<Rcpt>,
    /// Indexes into `recipients`, by the comparable form of the address and of the ORCPT.
    by_address: HashMap<String, Vec<usize>>,
}

#[derive(Debug)]
pub struct EnvelopeId {
    pub written: String,
    pub decoded: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Return {
    Full,
    Header,
}

#[derive(Debug, Default)]
pub struct Rcpt {
    pub line: usize,
    pub address: String,
    pub orcpt: Option<Orcpt>,
    pub notify: Option<Notify>,
}

#[derive(Debug)]
pub struct Notify {
    pub written: String,
    pub success: bool,
    pub failure: bool,
    pub delay: bool,
}

#[derive(Debug, thiserror::Error)]
pub enum TranscriptError {
    #[error("{}", say!("input-io", cause = .0.to_string()))]
    Io(#[from] std::io::Error),
    #[error("{}", fixed("transcript-too-large"))]
    TooLarge,
    #[error("{}", say!("transcript-at", line = .line.to_string(), fault = .fault.to_string()))]
    At { line: usize, fault: Flaw },
}

#[derive(Debug, thiserror::Error)]
pub enum Flaw {
    #[error("{}", fixed("transcript-no-mail"))]
    NoMail,
    #[error("{}", fixed("transcript-no-recipient"))]
    NoRecipient,
    #[error("{}", fixed("transcript-recipient-first"))]
    RecipientFirst,
    #[error("{}", fixed("transcript-no-command"))]
    NoCommand,
    #[error("{}", fixed("transcript-no-path"))]
    NoPath,
    #[error("{}", say!("transcript-twice", name = .0))]
    Twice(String),
    #[error("{}", say!("transcript-value", name = .0, expected = fixed(.1)))]
    Value(String, &'static str),
}

impl Transcript {
    pub fn read(reader: impl std::io::Read) -> Result<Self, TranscriptError> {
        let mut bytes = Vec::new();
        std::io::Read::read_to_end(&mut reader.take(LARGEST + 1), &mut bytes)?;
        if bytes.len() as u64 > LARGEST {
            return Err(TranscriptError::TooLarge);
        }
        Self::parse(&crate::input::as_text(bytes))
    }

    pub fn parse(text: &str) -> Result<Self, TranscriptError> {
        let at = |line, fault| TranscriptError::At { line, fault };
        let (mut transactions, mut is_open) = (Vec::<Transaction>::new(), false);
        for Said { line, text, is_refused } in dialogue::commands(text) {
            match (Command::parse(&text, line), transactions.last_mut().filter(|_| is_open)) {
                (Ok(Command::Mail(_)) | Err(_), _) if is_refused => {}
                (Ok(Command::Mail(transaction)), _) => {
                    transactions.push(transaction);
                    is_open = true;
                }
                (Ok(Command::Rcpt(rcpt)), Some(transaction)) => transaction.add(rcpt),
                (Ok(Command::Rcpt(_)), None) if !is_refused => return Err(at(line, Flaw::RecipientFirst)),
                (Ok(Command::End), _) => is_open = false,
                // Outside a transaction stand prompts, greetings and whatever a sign-in takes.
                (Ok(_), _) | (Err(Flaw::NoCommand), None) => {}
                (Err(fault), _) => return Err(at(line, fault)),
            }
        }
        let last = transactions.last().ok_or_else(|| at(text.lines().count().max(1), Flaw::NoMail))?.line;
        transactions.retain(|transaction| !transaction.recipients.is_empty());
        if transactions.is_empty() { Err(at(last, Flaw::NoRecipient)) } else { Ok(Self { transactions }) }
    }

    /// Of several messages, the one with the report's envelope id, or else with most of its recipients.
    pub fn answered_by(&self, report: &Report) -> Option<&Transaction> {
        let fit = |mail: &&Transaction| {
            let has_id = mail.id.as_ref().is_some_and(|id| report.envelope_id.as_ref() == Some(&id.decoded));
            let named = report
                .recipients
                .iter()
                .filter_map(|row| mail.recipient(row.original_address.as_deref(), Some(&row.address)));
            (has_id, named.count())
        };
        self.transactions.iter().rev().max_by_key(fit)
    }
}

impl Transaction {
    fn add(&mut self, rcpt: Rcpt) {
        for address in [rcpt.address.clone()].into_iter().chain(rcpt.orcpt.as_ref().map(Orcpt::address)) {
            self.by_address.entry(comparable(&address)).or_default().push(self.recipients.len());
        }
        self.recipients.push(rcpt);
    }

    /// The command that a block with these two addresses answers. After a forward, only the original one leads to it.
    pub fn recipient(&self, original: Option<&str>, last: Option<&str>) -> Option<&Rcpt> {
        let (original, last) = (original.map(comparable), last.map(comparable));
        let has_orcpt = |rcpt: &Rcpt| {
            original.is_some() && rcpt.orcpt.as_ref().map(|orcpt| comparable(&orcpt.address())) == original
        };
        let is_named = |rcpt: &Rcpt| Some(comparable(&rcpt.address)) == last;
        let indexes = [&last, &original].into_iter().flatten().filter_map(|key| self.by_address.get(key)).flatten();
        indexes
            .map(|&index| &self.recipients[index])
            .rev()
            .max_by_key(|rcpt| (is_named(rcpt) && has_orcpt(rcpt), has_orcpt(rcpt), is_named(rcpt)))
    }
}
