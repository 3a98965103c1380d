//! These tests try inputs of which a reader is prone to lose or garble something, each with its right value.

use super::Origin;
use crate::header::Route;
use crate::testing::*;

fn all_outcomes(bytes: &[u8]) -> Vec<String> {
    inspect_all(Origin::memory("input", bytes)).iter().flat_map(|result| outcomes(result.as_ref().unwrap())).collect()
}

fn diagnostic(name: &str) -> Option<String> {
    inspected(fault(name)).report.recipients.remove(0).diagnostic.map(|words| words.to_string())
}

#[test]
fn a_mailbox_gives_every_message_whatever_its_separators() {
    for name in ["thunderbird-bare-from.mbox", "thunderbird-mixed.mbox", "ietng-quoted-from.mbox"] {
        assert_eq!(all_outcomes(&fault(name)).len(), 3, "{name}");
    }
    let message = edited(CLASSIC, "Your message", "\nFrom here on\n\nFrom \nYour message");
    for separator in ["From MAILER-DAEMON", "From a@example.org Tue Dec 15 9:30:00 2026", "From - ", "From "] {
        let found = all_outcomes(format!("{separator}\n{message}\n").repeat(3).as_bytes());
        assert_eq!(found, ["bob@example.com failed 5.1.1 unknown-recipient"; 3], "{separator}");
    }
}

#[test]
fn each_recipient_is_read_whole() {
    for (name, expected) in [
        ("status-turns-base64.eml", "bob@example.org failed 5.1.1 unknown-recipient"),
        ("html-br-class.eml", "bob@example.com failed mailbox-full"),
        ("html-comment.eml", "bob@example.com failed mailbox-full"),
        ("html-style.eml", "bob@example.com failed unknown"),
        ("utf7-plus.eml", "bob+news@example.com failed unknown"),
        ("mdn-processed.msg", "bob@example.com processed"),
        ("mdn-denied.msg", "bob@example.com denied"),
        ("mdn-representing.msg", "bob@example.com displayed"),
        ("ndr-518-nosupp.msg", "bob@example.com failed 5.1.8 sender-blocked"),
        ("ndr-norecip.msg", "bob@example.com failed unknown"),
        ("rtf-mela-plus12.msg", "bob@example.com failed 5.1.1 unknown-recipient"),
    ] {
        assert_eq!(all_outcomes(&fault(name)), [expected], "{name}");
    }
    assert!(inspected(fault("ndr-norecip.msg")).report.recipients[0].is_inferred());
}

#[test]
fn encoded_words_are_decoded_under_any_usual_label() {
    for (name, subject) in [("word-cp932.eml", "宛先不明"), ("word-cp949.eml", "안녕"), ("word-utf7.eml", "Grüße")]
    {
        assert_eq!(inspected(fault(name)).report.original.unwrap().subject.unwrap(), subject);
    }
}

#[test]
fn a_comment_in_received_is_no_clause() {
    let inspection = inspected(fault("received.eml"));
    let first = Route::of(&inspection.message, &inspection.report).hops.remove(0);
    assert_eq!((first.from, first.by.as_deref()), (None, Some("d.example")));
}

#[test]
fn outlooks_diagnostics_are_unwrapped_and_never_invented() {
    assert_eq!(diagnostic("ndr-hostword.msg").unwrap(), "550 5.7.1 Unable to deliver");
    assert!(diagnostic("ndr-folded.msg").unwrap().starts_with("550 5.7.133 RESOLVER"));
    assert_eq!([diagnostic("ndr-518-nosupp.msg"), diagnostic("html-style.eml")], [None, None]);
    assert_eq!(diagnostic("html-codepage.msg").unwrap(), "Ящик получателя переполнен");
    assert_eq!(
        all_outcomes(&fault("ndr-diag13.msg")),
        [
            "bob@example.com failed too-large",
            "eve@example.com failed unknown-domain",
            "joe@example.com failed not-permitted"
        ]
    );
}

#[test]
fn a_json_notice_is_read_across_a_lone_carriage_return() {
    let notice = "{\"notificationType\":\"Bounce\",\"bounce\":{\"bounceType\":\"Permanent\",\"bouncedRecipients\":[{\"emailAddress\":\"bob@example.com\",\"status\":\"5.1.1\",\"action\":\"failed\",\"diagnosticCode\":\"smtp; 550 user \runknown\"}]}}";
    let mail = format!("From: no-reply@sns.example\nSubject: Notification\n\n{notice}\n");
    assert_eq!(all_outcomes(mail.as_bytes()), ["bob@example.com failed 5.1.1 unknown-recipient"]);
}
