use super::*;
use crate::check::rules;
use crate::check::tests::example;
use crate::export::rewrite::{Direction, Returned, rewrite};
use crate::testing::*;

fn copy_of(bytes: impl AsRef<[u8]>) -> String {
    String::from_utf8(redact(&inspected(bytes).message, &[]).unwrap().bytes).unwrap()
}

fn with_reply(reply: &str) -> String {
    let copy = inspected(copy_of(edited(GLOBAL, "550 No such user", reply)));
    copy.report.recipients[0].diagnostic.clone().unwrap()
}

#[test]
fn every_wrong_example_keeps_its_finding() {
    for rule in rules::all().filter(|rule| rule.severity != Severity::Note) {
        let (bytes, options) = example(rule, true);
        if options.is_default() {
            let copy = redact(&inspected(bytes).message, &[]).unwrap().bytes;
            let findings = inspected(&copy).findings;
            let serious = findings.iter().map(|finding| finding.rule).filter(|rule| rule.severity != Severity::Note);
            assert_eq!(
                Vec::from_iter(serious.map(|rule| rule.name)),
                [rule.name],
                "{}",
                String::from_utf8_lossy(&copy)
            );
        }
    }
}

#[test]
fn nothing_private_is_left_in_any_encoding_and_the_answer_stays() {
    let original = inspected(INTERNATIONAL);
    let exports = [Direction::Legacy(Returned::Encoded), Direction::Legacy(Returned::Downgraded), Direction::Lossless];
    let forms = exports.map(|direction| rewrite(&original.message, direction).unwrap().bytes);
    for bytes in forms.into_iter().chain([INTERNATIONAL.into()]) {
        let copy = inspected(copy_of(bytes));
        let native = String::from_utf8(rewrite(&copy.message, Direction::Up).unwrap().bytes).unwrap();
        let decoded = decode_words(&native).to_lowercase();
        for private in
            ["jörg", "bücher", "bcher", "用户", "例子", "köln", "grüße", "example.org", "greetings", "office"]
        {
            assert!(!decoded.contains(private), "{private}: {native}");
        }
        assert_eq!(reasons(&[copy]), reasons(std::slice::from_ref(&original)));
    }
}

#[test]
fn one_address_has_one_stand_in_in_its_script_however_it_is_spelled() {
    let reply = with_reply(
        r"550 jörg@bücher.example j\x{F6}rg@xn--bcher-kva.example j+C3+B6rg%40b%C3%BCcher.example j\303\266rg@bücher.example",
    );
    let decoded = spelling::Spelled::new(&reply).decoded;
    let found: BTreeSet<_> = crate::report::find_addresses(&decoded)
        .map(|found| crate::address::domain::comparable(&found.address))
        .collect();
    let [address] = &Vec::from_iter(found)[..] else { panic!("{reply}") };
    assert!(
        !address.starts_with("jörg")
            && !address.is_ascii()
            && address.contains("@xn--")
            && address.ends_with(".example")
    );
    assert!(reply.contains("%40") && reply.contains("+C3+"), "{reply}");
    let chinese = inspected(copy_of(INTERNATIONAL)).report.recipients.remove(1).address;
    assert!(
        chinese
            .strip_suffix(".example")
            .unwrap()
            .chars()
            .all(|character| character == '@' || letters::is_unspaced(character))
    );
}

#[test]
fn hosts_addresses_and_ids_go_and_a_providers_words_stay() {
    let reply = with_reply(
        "554 pc7[10.1.2.3] [IPv6:fd00::7] id 4F2A9C11B blocked using zen.spamhaus.org; see https://intranet.corp.test/bob",
    );
    for private in ["pc7", "10.1.2.3", "fd00", "4F2A9C11B", "intranet", "corp", "bob"] {
        assert!(!reply.contains(private), "{reply}");
    }
    assert!(
        reply.contains("[198.51.100.1] [IPv6:2001:db8::2]") && reply.contains("blocked using zen.spamhaus.org"),
        "{reply}"
    );
}

#[test]
fn subjects_bodies_attachments_and_unknown_values_go() {
    let attachment = "Content-Type: application/pdf; name=\"Salaries.pdf\"\nX-Project: Falcon\n\nSalaries\n";
    let report = edited(CLASSIC, "text/rfc822-headers", "message/rfc822")
        .replace("Subject: Plans\n", &format!("Subject: Merger plans\nCc: Zoe Quill <z@example.org>\n{attachment}"))
        .replace("Not delivered", "Not delivered: Merger plans")
        .replace("Your message", "Dear Quill, your message Merger plans");
    let copy = copy_of(&report);
    assert!(["Merger", "Salaries", "Falcon", "Quill"].iter().all(|private| !copy.contains(private)), "{copy}");
    assert!(copy.contains("Subject: Not delivered: removed"));
    let kept = redact(&inspected(report).message, &["x-project".to_owned()]).unwrap();
    assert!(String::from_utf8(kept.bytes).unwrap().contains("Falcon"));
    assert!(kept.changes.iter().any(|change| change.effect == Effect::Review && change.text.contains("read the copy")));
}

#[test]
fn a_message_that_prose_returns_loses_its_body() {
    let copy = copy_of(format!("{PROSE}\r\nThe safe's code is swordfish.\r\n"));
    assert!(!copy.contains("swordfish"), "{copy}");
    assert_eq!(reasons(&[inspected(copy)]), reasons(&[inspected(PROSE)]));
}
