//! Walks the commands of a file that is an SMTP transcript, and hands each to its table of rules.

use super::Findings;
use super::rules::commands::{self, CommandAt, Offer};
use super::transcript::command::SmtpCommand;
use crate::conversation::Stage;
use crate::conversation::dialogue::{Dialogue, Said, stage_of};
use crate::report::{Message, Role};
use crate::text::lines;

#[cfg(feature = "cli")]
pub fn is_transcript(message: &Message) -> bool {
    dialogue_in(message).is_some()
}

/// Mail may quote a dialogue, so only text without a mail header counts, and only if it opens a transaction.
pub fn dialogue_in(message: &Message) -> Option<Dialogue> {
    let root = message.root();
    let has_header = root.header.iter().any(|field| field.name.is_of_message_header());
    if has_header || root.role != Role::Text || message.is_excerpt() {
        return None;
    }
    let dialogue = Dialogue::read(&String::from_utf8_lossy(message.bytes(root.span)));
    let has_mail = dialogue.commands.iter().any(|said| stage_of(&said.text) == Some(Stage::Sender));
    (has_mail && dialogue.is_genuine()).then_some(dialogue)
}

pub fn commands(message: &Message, dialogue: &Dialogue, findings: &mut Findings) {
    let file = message.root().span;
    let places = Vec::from_iter(lines::lines(message.bytes(file)).map(|line| file.slice(line.range())));
    let (mut offer, mut uses_smtputf8) = (None, None);
    for said in &dialogue.commands {
        let Some(&span) = places.get(said.line - 1) else { continue };
        match stage_of(&said.text) {
            Some(Stage::Hello) => offer = offer_in(said),
            Some(Stage::Sender) => uses_smtputf8 = Some(commands::has_smtputf8(&said.text)),
            Some(Stage::Recipient | Stage::Message) => {}
            _ => continue,
        }
        let command = SmtpCommand::parse(&said.text, said.line);
        let at = CommandAt { said, span, command, offer, lacks_smtputf8: uses_smtputf8 == Some(false) };
        findings.each(commands::COMMAND, &at);
    }
}

/// The reply to EHLO lists the extensions, and HELO gets none (RFC 5321 §4.1.1.1).
fn offer_in(hello: &Said) -> Option<Offer> {
    let reply = hello.replies.first().filter(|reply| !reply.is_refusal())?;
    let words = || reply.text.split_ascii_whitespace().map(|word| word.trim_start_matches("250-"));
    let has = |keyword: &str| words().any(|word| word.eq_ignore_ascii_case(keyword));
    Some(Offer { dsn: has("DSN"), smtputf8: has("SMTPUTF8"), eight_bit: has("8BITMIME") })
}
