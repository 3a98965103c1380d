//! Finds the envelope in a line of a server or gateway that has no reader of its own.

use crate::text::addresses;
use crate::text::lines::is_dated;

const SENDER_LABELS: [&str; 6] = ["from", "sender", "mailfrom", "mail_from", "env_from", "suser"];
const RECIPIENT_LABELS: [&str; 7] = ["to", "rcpt", "rcptto", "rcpt_to", "recipient", "env_rcpt", "duser"];

/// A dated line that labels both a sender and a recipient is a record, and no prose.
pub struct LabelledLine<'a> {
    pub sender: String,
    pub recipient: String,
    /// The line ends here, or at its subject, which is a stranger's text.
    pub own_words: &'a str,
}

impl<'a> LabelledLine<'a> {
    pub fn of(line: &'a str) -> Option<Self> {
        if !line.contains('@') || !is_dated(line) {
            return None;
        }
        let (mut sender, mut recipient) = (None, None);
        for found in addresses::find(line) {
            let is_among = |labels: &[&str]| labels.iter().any(|label| is_labelled(&line[..found.range.start], label));
            if sender.is_none() && is_among(&SENDER_LABELS) {
                sender = Some(found.address);
            } else if recipient.is_none() && is_among(&RECIPIENT_LABELS) {
                recipient = Some(found.address);
            }
        }
        let subject = line.to_ascii_lowercase().find("subject").unwrap_or(line.len());
        Some(Self { sender: sender?, recipient: recipient?, own_words: &line[..subject] })
    }
}

/// Recognises `to=`, `to = "` and `To:<`, but not the `RCPT TO:<` of a dialogue.
fn is_labelled(before: &str, label: &str) -> bool {
    let unopened = before.trim_end_matches(['<', '"', '\'', '[', ' ']);
    let with_colon = || unopened.strip_suffix(':').filter(|_| before.ends_with('<'));
    let Some(name) = unopened.strip_suffix('=').or_else(with_colon).map(str::trim_end) else {
        return false;
    };
    let Some((rest, end)) = name.len().checked_sub(label.len()).and_then(|at| name.split_at_checked(at)) else {
        return false;
    };
    let is_command = ["RCPT ", "MAIL ", "rcpt ", "mail "].iter().any(|verb| rest.ends_with(verb));
    end.eq_ignore_ascii_case(label) && !rest.ends_with(char::is_alphanumeric) && !is_command
}
