//! Tests what makes a copy useful (codes, TLS names, help links, roles, XML), and that no id stays among them.

use super::tests::with_reply;

fn assert_has(copy: &str, kept: &[&str], gone: &[&str]) {
    for text in kept {
        assert!(copy.contains(text), "{text} is lost: {copy}");
    }
    for text in gone {
        assert!(!copy.contains(text), "{text} is left: {copy}");
    }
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
