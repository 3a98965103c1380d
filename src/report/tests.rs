use super::*;
use crate::limits::Limit;
use crate::testing::*;
use crate::text::catalogue::Language;
use crate::text::transfer::encode_base64;

const BOB: &str = "bob@example.com failed 5.1.1 unknown-recipient";
const EVE: &str = "Final-Recipient: rfc822; eve@example.com\nAction: delayed\nStatus: 4.4.1\n";

#[test]
fn every_field_of_a_global_report_is_read() {
    let inspection = inspected(INTERNATIONAL);
    assert_eq!(
        outcomes(&inspection),
        ["jörg@bücher.example failed 5.1.1 unknown-recipient", "用户@例子.example delayed 4.2.2 mailbox-full"]
    );
    let [failed, delayed] = &inspection.report.recipients[..] else { panic!() };
    assert_eq!(
        (failed.localized[0].language.as_str(), failed.remote_server.as_deref()),
        ("de", Some("mail.xn--bcher-kva.example"))
    );
    assert_eq!(delayed.retry_until.as_ref().unwrap().time().unwrap().to_rfc3339(), "2026-12-20T09:48:12+01:00");
    assert!(inspection.message.bytes(delayed.span).starts_with("Final-Recipient: utf-8; 用户".as_bytes()));
    assert_eq!(inspection.report.original.unwrap().subject.unwrap(), "Grüße aus Köln");
}

#[test]
fn the_content_decides_the_format() {
    for (sample, kind) in [
        (BARE_STATUS, Kind::Delivery),
        (BARE_RECEIPT, Kind::Disposition),
        (BARE_HEADER, Kind::Headers),
        (SENT, Kind::Other),
        (RECEIPT, Kind::Disposition),
    ] {
        assert_eq!(inspect_named("wrong.U8DSN", sample).unwrap().report.kind, kind);
    }
}

#[test]
fn a_finding_in_an_encoded_part_points_at_the_line_where_its_body_starts() {
    let fields = encode_base64(
        "Reporting-MTA: dns; a.example\n\nFinal-Recipient: utf-8; jörg@example.com\nAction: failed\nStatus: 5.01.1\n"
            .as_bytes(),
    );
    let inspection = inspected(
        [&b"Content-Type: message/global-delivery-status\nContent-Transfer-Encoding: base64\n\n"[..], &fields].concat(),
    );
    assert_eq!(outcomes(&inspection), ["jörg@example.com failed 5.1.1 unknown-recipient"]);
    assert_eq!(
        (inspection.findings[1].line, inspection.message.bytes(inspection.findings[1].span)),
        (4, &b"5.01.1"[..])
    );
}

#[test]
fn exims_habits_read_correctly() {
    let status = "Action: failed\nFinal-Recipient: rfc822;josé@example.com\nStatus: 5.0.0\nDiagnostic-Code: smtp; 552-5.2.2 <jos\\303\\251@example.com>\n 552 5.2.2 full\n";
    let recipient = inspected(format!("Reporting-MTA: dns; a.example\n\n{status}")).report.recipients.remove(0);
    assert_eq!(
        (recipient.status.unwrap().to_string(), recipient.reported_status.unwrap()),
        ("5.2.2".into(), "5.0.0".into())
    );
    assert_eq!(&*recipient.diagnostic.unwrap(), "552-5.2.2 <josé@example.com> 552 5.2.2 full");
}

#[test]
fn a_malformed_report_still_gives_its_recipient() {
    for (from, to) in [
        (" boundary=b1", " boundary=other"),
        (" boundary=b1", "boundary=b1"),
        (";\n boundary=b1", ""),
        ("multipart/report; report-type=delivery-status;\n boundary=b1", "text/plain"),
        ("message/delivery-status\n\n", "message/delivery-status\n"),
        ("message/delivery-status\n", "application/octet-stream\n"),
        ("message/delivery-status\n", "message/delivery-status\nContent-Transfer-Encoding: base64\n"),
        ("mx.example.net\n\n", "mx.example.net\n"),
        ("Action: failed\n", "\nAction: (really) FAILED\n\n\n"),
        ("Final-Recipient: rfc822; bob@example.com\n", ""),
        ("rfc822; bob@example.com", "<bob@example.com> (Bob)"),
        ("\n--b1\nContent-Type: text/rfc822-headers\n", "\n"),
        ("--b1\nContent-Type: message", "  --b1  \nContent-Type: message"),
    ] {
        assert_eq!(outcomes(&inspected(edited(CLASSIC, from, to))), [BOB], "{from:?} as {to:?}");
    }
}

#[test]
fn recipients_that_touch_are_told_apart() {
    let inspection = inspected(edited(
        CLASSIC,
        "No such user\n",
        &format!("No such user\nOriginal-Recipient: rfc822; all@example.com\n{EVE}"),
    ));
    assert_eq!(outcomes(&inspection), [BOB, "eve@example.com delayed 4.4.1 unreachable"]);
    assert_eq!(
        inspection.report.recipients.iter().map(Recipient::alias).collect::<Vec<_>>(),
        [None, Some("all@example.com")]
    );
}

#[test]
fn a_pipe_is_traced_back_to_the_address_that_was_written_to() {
    let recipient =
        inspected(edited(CLASSIC, "rfc822; bob@example.com", "rfc822; |/usr/bin/filter")).report.recipients.remove(0);
    assert_eq!(
        (recipient.address.as_str(), recipient.alias(), recipient.is_inferred()),
        ("|/usr/bin/filter", Some("bob@example.com"), true)
    );
}

#[test]
fn a_forwarded_or_signed_report_counts_and_a_returned_one_does_not() {
    let attached = inspect_all(crate::input::Origin::memory("a", forwarding(&[CLASSIC, SENT, RECEIPT]).as_bytes()));
    assert_eq!(attached.iter().flatten().flat_map(outcomes).collect::<Vec<_>>(), [BOB, "bob@example.com displayed"]);
    let signed = format!(
        "From: a@example.org\nContent-Type: multipart/signed; boundary=s\n\n--s\n{CLASSIC}\n--s\nContent-Type: application/pkcs7-signature\n\nAAAA\n--s--\n"
    );
    assert_eq!(outcomes(&inspected(signed)), [BOB]);
    let bounce_of_bounce = edited(CLASSIC, "text/rfc822-headers\n\n", &format!("message/global\n\n{INTERNATIONAL}"));
    assert_eq!(outcomes(&inspected(bounce_of_bounce)), [BOB]);
}

#[test]
fn a_complaint_names_who_complained() {
    let fields = "message/feedback-report\n\nFeedback-Type: Abuse\nOriginal-Rcpt-To: <eve@example.com>\n\nX-Rest: ";
    let inspection = inspected(edited(
        &edited(CLASSIC, "message/delivery-status\n\n", fields),
        "=delivery-status",
        "=feedback-report",
    ));
    assert_eq!(inspection.banner(Language::ENGLISH).headline, "Spam complaint, about mail to eve@example.com");
}

#[test]
fn an_as2_error_is_a_failure_with_its_reason() {
    let inspection = inspected(edited(RECEIPT, "; displayed", "; processed/error: decryption-failed"));
    assert_eq!(inspection.banner(Language::ENGLISH).headline, "Arrived, but could not be processed by bob@example.com");
    assert_eq!(inspection.report.recipients[0].diagnostic.as_deref(), Some("decryption-failed"));
}

#[test]
fn codes_are_told_from_addresses_and_versions() {
    let codes: Vec<_> = StatusCode::find_all("host 5.1.1.2 Exim/4.2.1 v5.1.1 said 550-5.7.26, (#4.4.1).")
        .map(|code| code.to_string())
        .collect();
    assert_eq!(codes, ["5.7.26", "4.4.1"]);
    assert_eq!((reply_code("at 10.0.0.450 id=5501: 552 full"), reply_code("4500 bytes")), (Some(552), None));
}

#[test]
fn each_limit_is_named() {
    let limit = |text: String| inspected(text).message.limit;
    let nested =
        |levels: usize| format!("From: a@example.org\n{}\nhello", "Content-Type: message/rfc822\n\n".repeat(levels));
    assert_eq!((limit(nested(64)), limit(nested(5000))), (None, Some(Limit::Nesting)));
    let parts = |count: usize| {
        format!(
            "From: a@example.org\nContent-Type: multipart/mixed; boundary=b\n\n{}--b--\n",
            "--b\n\nx\n".repeat(count)
        )
    };
    assert_eq!((limit(parts(9_999)), limit(parts(10_000))), (None, Some(Limit::Parts)));
    let many =
        format!("Reporting-MTA: dns; a.example\n{}", "\nFinal-Recipient: x-a;b\nAction: relayed\n".repeat(100_001));
    assert_eq!(limit(format!("From: a@example.org\nSubject: {}\n\nx", "a".repeat(5 << 20))), Some(Limit::FieldSize));
    assert_eq!(limit(many), Some(Limit::Recipients));
}
