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
