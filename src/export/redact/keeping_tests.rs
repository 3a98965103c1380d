//! Tests what makes a copy useful (codes, TLS names, help links, roles, XML), and that no id stays among them.

use super::tests::{copy_of, with_reply};
use super::*;
use crate::testing::*;

fn assert_has(copy: &str, kept: &[&str], gone: &[&str]) {
    for text in kept {
        assert!(copy.contains(text), "{text} is lost: {copy}");
    }
    for text in gone {
        assert!(!copy.contains(text), "{text} is left: {copy}");
    }
}

fn copy_of_records(text: &str) -> String {
    let first = records::inspections(text).next().unwrap();
    String::from_utf8(redact_records(&first.message, text, &Wishes::default(), Language::ENGLISH).bytes).unwrap()
}

#[test]
fn a_reply_code_stays_whatever_it_is_joined_to() {
    for (reply, kept) in [
        ("554-mx7.quill.com ESMTP", "554-"),
        ("550-5.1.1 no quill 550-mx.quill.com said so", " 550-"),
        ("550-5.7.26-quill.com is unauthenticated", "550-5.7.26-"),
        ("550-quill@example.com is unknown", "550-"),
        ("421-192.0.2.9 is busy", "421-"),
        ("host quill (192.0.2.9) 421 192.0.2.8 is busy", ") 421 "),
        ("<mx.quill.com #5.1.1 smtp;550-4F2A9C11B>", "#5.1.1 smtp;550-"),
        ("554-203-0-113-5.quill.com is busy", "554-"),
        ("quill said 451 2026-12-15 09:30:00 busy", "451 2026-12-15"),
        ("421:quill.com is busy", "421:"),
    ] {
        assert_has(&with_reply(reply), &[kept], &["quill", "4F2A", "192.0.2"]);
    }
}

#[test]
fn digits_that_only_look_like_a_reply_code_go() {
    let reply = with_reply("550 from 203-0-1-5.dsl.example.net for <451-team@example.com>, call 415-555-0133");
    assert_has(&reply, &["550 from"], &["203-", "451", "415", "555"]);
}

#[test]
fn tls_versions_and_ciphers_stay_in_each_spelling() {
    for name in [
        "TLSv1.2 with cipher ECDHE-RSA-AES256-GCM-SHA384 (256/256 bits)",
        "version=TLS1_2, cipher=TLS_ECDHE_RSA_WITH_AES_256_CBC_SHA384_P384",
        "X=TLS1.3:ECDHE_X25519__RSA_PSS_RSAE_SHA256__AES_256_GCM:256",
        "(TLS1.3)-(ECDHE-SECP256R1)-(ECDSA-SECP256R1-SHA256)-(CHACHA20-POLY1305)",
        "TLSv1/SSLv3 cipher=EDH-RSA-DES-CBC3-SHA bits=168",
        "TLSv1.3:TLS_AES_128_CCM_8_SHA256:128",
        "CIPHER_AES_128_GCM",
        "TLSV1_ALERT_PROTOCOL_VERSION",
    ] {
        assert_has(&with_reply(&format!("530 {name} refused")), &[name], &[]);
    }
    assert_has(&with_reply("530 Aria Camellia at aes256-rsa.corp.test"), &[], &["Aria", "Camellia", "aes256"]);
}

#[test]
fn a_help_page_stays() {
    let others = [
        "https://support.google.com/mail/answer/81126#authentication",
        "https://support.google.com/mail/?p=UnsolicitedIPError",
        "http://go.microsoft.com/fwlink/?LinkId=526653",
        "https://aka.ms/EXOSmtpErrors",
        "https://community.mimecast.com/docs/DOC-1369#554",
    ];
    let of_reasons = crate::diagnose::Reason::all().iter().filter_map(|reason| reason.link.as_deref());
    for link in providers::links().chain(others).chain(of_reasons.filter(|link| link.contains("google"))) {
        assert_has(&with_reply(&format!("550 See {link}.")), &[link], &[]);
    }
}

#[test]
fn what_a_link_says_of_this_mail_goes() {
    for (link, kept) in [
        ("https://www.spamhaus.org/query/ip/192.0.2.9", "https://www.spamhaus.org/query/ip/"),
        ("https://check.spamhaus.org/listed/?searchterm=quill.com", "check.spamhaus.org/listed/?"),
        ("https://support.google.com/mail/?p=NoSuchUser&rcpt=quill@example.com", "/mail/?p=NoSuchUser&"),
        ("https://postmaster.gmx.net/en/case?c=r0601&i=ip&v=192.0.2.9&user=best.black", "gmx.net/en/case?c=r0601&i="),
        ("https://aka.ms/quill@example.com", "https://aka.ms/"),
        ("http://www.barracudanetworks.com/reputation/?pr=1&ip=192.0.2.9", "/reputation/?pr=1&ip="),
        ("https://docs.google.com/document/d/quill", "https://docs.google.com/document/"),
        ("https://support.google.com.quill.com/mail/?p=quill", ".example/"),
        ("http://spf.quill.com/why?s=helo;id=quill.com;ip=192.0.2.9", "?s=helo;id="),
    ] {
        assert_has(&with_reply(&format!("550 See {link}")), &[kept], &["quill", "192.0.2.9", "black"]);
    }
}

#[test]
fn every_reason_that_a_link_shows_stays() {
    for link in ["?s=helo", "?c=rdns", "?c=r0603", "returnc/pub/", "?c=bip", "?c=r0301", "smtplf.html", "?c=hd"] {
        let original = replied(&format!("550 See https://help.example.net/{link}"));
        let copy = inspected(redact(&original.message, &Wishes::default(), Language::ENGLISH).bytes);
        assert!(original.diagnoses[0].reason().is_some(), "{link}");
        assert_eq!(copy.diagnoses[0].reason(), original.diagnoses[0].reason(), "{link}");
    }
}

#[test]
fn an_id_goes_even_where_it_looks_like_a_date_or_a_size() {
    let ids = "Original-Envelope-Id: 2026-11-03-77\nX-Postfix-Queue-ID: 48151623\nReporting-MTA";
    let report = edited(CLASSIC, "Reporting-MTA", ids).replace(
        "No such user",
        "No such user 2026-11-03-77 size=48151623 limit=9948151623 on 2026-11-04 max=20480000",
    );
    assert_has(&copy_of(report), &["2026-11-04", "max=20480000"], &["2026-11-03", "48151623"]);
}

#[test]
fn an_id_after_the_name_of_a_mail_system_goes() {
    let copy = copy_of(format!("References: <MDAEMON5520261215.AB@example.org>\n{CLASSIC}"));
    assert_has(&copy, &["<MDAEMON"], &["5520261215"]);
}

#[test]
fn a_time_that_an_id_holds_moves_back_by_a_second() {
    let event = r#"{"email": "ann@example.com", "timestamp": 1797325262, "event": "bounce",
        "sg_message_id": "a1.1797325262.x", "reason": "550 5.1.1 User unknown"}"#;
    assert_has(&copy_of_records(event), &[r#""timestamp": 1797325261"#], &["1797325262"]);
}

#[test]
fn people_are_named_by_role_wherever_they_stand() {
    let line = |to| {
        format!("Dec 15 09:01:02 mx postfix/smtp[22]: 5B2C3D4E5F: to=<{to}>, dsn=5.1.1, status=bounced (550 {to})\n")
    };
    let log =
        "Dec 15 09:01:01 mx postfix/qmgr[7]: 5B2C3D4E5F: from=<info@example.org>, size=9, nrcpt=2 (queue active)\n"
            .to_owned()
            + &line("z.quill+news@example.com").replace("(550", "(550 no /home/z.quill/ for")
            + &line("info@example.net");
    let kept = ["from=<sender@", "to=<recipient-1+", "/recipient-1/", "to=<recipient-2@", "(550 recipient-2@"];
    assert_has(&copy_of_records(&log), &kept, &["quill", "news", "info"]);
    assert_has(&copy_of(CLASSIC), &["To: sender@", "rfc822; recipient-1@"], &[]);
}

#[test]
fn xml_is_read_through_entities_cdata_comments_and_namespaces() {
    let report = r#"<?xml version="1.0"?><!DOCTYPE feedback [<!ENTITY quill "Quill">]><?quill x?>
<feedback xmlns="urn:ietf:params:xml:ns:dmarc-2.0" xmlns:quill="https://quill.com/ns"><!-- for the best company -->
<report_metadata><org_name>&quot;Best &amp; &#81;uill&quot;</org_name><report_id>1797292800.quill</report_id>
<date_range><begin>1797292800</begin><end>1797379199</end></date_range></report_metadata>
<policy_published><domain><![CDATA[quill.com]]></domain></policy_published><quill:note by='a"quill'>a &lt; b</quill:note>
<record><row><source_ip>192.0.<!-- -->2.&#57;</source_ip><count> 12<![CDATA[34]]> </count>
<policy_evaluated><dkim>p&#97;ss</dkim></policy_evaluated></row>
<identifiers><header_from>qu<!-- -->ill.com</header_from></identifiers></record></feedback>"#;
    let copy = copy_of(report);
    let kept = ["urn:ietf:params:xml:ns:dmarc-2.0", " &amp; ", "a &lt; b", "1797379199"];
    assert_has(&copy, &kept, &["uill", "est", "192.0", "1797292800"]);
    let aggregate = inspected(&copy).report.aggregate.unwrap();
    assert_eq!((aggregate.passed, aggregate.failed), (1234, 0));
    assert!(copy.contains(&format!("<header_from>{}<", aggregate.domain.as_ref().unwrap())), "{copy}");
}

#[test]
fn a_long_aggregate_report_is_copied_whole() {
    let record = "<record><row><count>2</count><policy_evaluated><spf>pass</spf></policy_evaluated></row></record>\n";
    let report = format!("<feedback><report_metadata></report_metadata>{}</feedback>", record.repeat(3000));
    assert!(report.len() > sample::LONGEST);
    assert_eq!(inspected(copy_of(report)).report.aggregate.unwrap().passed, 6000);
}
