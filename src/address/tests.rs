use super::*;
use crate::testing::{mailboxes, seeded};
use crate::text::catalogue::Language;
use proptest::prelude::*;

/// Returns the marked text and the fault of the first problem.
fn first_problem(input: &str) -> (&str, AddressFault) {
    let problem = Conversion::of(input).problems.remove(0);
    (&input[problem.range], problem.fault)
}

#[test]
fn any_prefix_leads_to_the_same_address() {
    for input in [
        "jörg+x@example.com",
        r"utf-8; j\x{f6}rg\x{2b}x@example.com",
        r"ORCPT=UTF-8;jörg\x{2B}x@example.com",
        r"RCPT TO:<a@b.example> ORCPT=utf-8;jörg\x{2B}x@example.com",
        " Final-Recipient: rfc822;jörg+x@example.com ",
    ] {
        let conversion = Conversion::of(input);
        assert!(conversion.is_valid(), "{input}");
        assert_eq!(conversion.in_form(Form::Xtext).unwrap(), r"j\x{F6}rg\x{2B}x@example.com");
    }
}

#[test]
fn rfc3461_xtext_is_decoded_only_on_the_wire() {
    assert_eq!(Conversion::of("ORCPT=rfc822;bob+2Bx@example.com").address.unwrap(), "bob+x@example.com");
    assert_eq!(Conversion::of("rfc822;bob+2024@example.com").address.unwrap(), "bob+2024@example.com");
    assert_eq!(
        Conversion::of("bob+x@example.com").usages(Language::ENGLISH).pop().unwrap().line,
        "ORCPT=rfc822;bob+2Bx@example.com"
    );
}

#[test]
fn a_fault_is_marked_at_its_character() {
    assert_eq!(first_problem(r"utf-8; a\x{00E9}@example.com"), (r"\x{00E9}", AddressFault::PaddedEscape));
    assert_eq!(first_problem(r"a\x{D800}@example.com"), (r"\x{D800}", AddressFault::SurrogateEscape));
    assert_eq!(first_problem(r"a\x{0A}@example.com"), (r"\x{0A}", AddressFault::ControlEscape));
    assert_eq!(first_problem(r"j\x{F6}rg+x@example.com"), ("+", AddressFault::BareSpecial('+')));
    assert_eq!(first_problem(r"j\x{F6}\x{20}g@example.com"), (r"\x{20}", AddressFault::NeedsQuotes(' ')));
    assert_eq!(first_problem("a@exa_mple.com"), ("_", AddressFault::Forbidden('_')));
    assert_eq!(first_problem("a@[192.0.2.300]").1, AddressFault::InvalidLiteral);
}

#[test]
fn rfc5337_forms_are_read_and_called_invalid() {
    for input in ["j+5Cx{F6}rg@example.com", "jörg@example.com <j@example.com>", "<jörg@example.com <j@example.com>>"]
    {
        let conversion = Conversion::of(input);
        assert_eq!(conversion.address.as_deref(), Some("jörg@example.com"));
        assert!(!conversion.is_valid());
    }
}

#[test]
fn deceptive_addresses_are_pointed_out_and_stay_valid() {
    assert_eq!(first_problem("pay\u{200B}pal@example.com"), ("\u{200B}", AddressFault::Invisible('\u{200B}')));
    assert_eq!(first_problem("p\u{430}ypal@example.com").0, "\u{430}");
    assert_eq!(first_problem("jo\u{308}rg@example.com").1, AddressFault::NotNormalized);
    assert_eq!(first_problem("ann@gmial.com"), ("gmial.com", AddressFault::NearMiss("gmail.com")));
    assert!(Conversion::of("a@pay\u{202E}pal.example").is_valid());
    for innocent in ["иван@пример.example", "ann@mail.com", "ann@aon.com", "ann@gmx.at", "山田taro@example.jp"]
    {
        assert_eq!(Conversion::of(innocent).problems, [], "{innocent}");
    }
}

#[test]
fn a_field_value_loses_its_type_brackets_and_comments() {
    let address = |value| TypedAddress::parse(value).address();
    assert_eq!(address("RFC822 ; <Bob@Example.org> (alias)"), "Bob@Example.org");
    assert_eq!(address(r#"utf-8; "jö rg;(x)"@example.org"#), r#""jö rg;(x)"@example.org"#);
    assert_eq!(address(r"rfc822;jos\303\251@example.org"), "josé@example.org");
    assert_eq!(address(r"utf-8; \x{E9}\x{D800}@example.org"), r"\x{E9}\x{D800}@example.org");
    assert_eq!(domain::other_spelling("a@xn--bcher-kva.example").unwrap(), "a@bücher.example");
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn every_form_reads_back(address in mailboxes()) {
        for text in [TypedAddress::native(&address), escape::unitext(&address), escape::xtext(&address)] {
            let conversion = Conversion::of(&format!("utf-8;{text}"));
            prop_assert!(conversion.is_valid(), "{text}: {:?}", conversion.problems);
            prop_assert_eq!(conversion.address.as_ref(), Some(&address));
            prop_assert_eq!(&TypedAddress::parse(&format!("utf-8; {text} (note)")).address(), &address);
        }
        prop_assert!(escape::xtext(&address).bytes().all(|byte| byte.is_ascii_graphic()));
    }

    #[test]
    fn problems_mark_whole_characters(input in r#"(ORCPT=|rfc822;|\\x\{|\+5Cx\{|[a0-9DE}@<>". +é用]){0,14}"#) {
        for problem in Conversion::of(&input).problems {
            prop_assert!(input.get(problem.range).is_some());
        }
    }
}

#[test]
fn an_encapsulated_exchange_address_gives_its_x500_name_and_no_complaint() {
    let conversion = super::Conversion::of(&format!("IMCEAEX-_o=Big+20Org_cn={}@example.com", "a".repeat(60)));
    assert!(conversion.x500().unwrap().starts_with("/o=Big Org/cn=aaa") && conversion.problems.is_empty());
}

#[test]
fn an_orcpt_obeys_the_rules_of_the_wire() {
    for (input, right) in [
        ("ORCPT=utf-8;a=b@example.com", r"ORCPT=utf-8;a\x{3D}b@example.com"),
        ("ORCPT=utf-8;jörg+x@example.com", r"ORCPT=utf-8;jörg\x{2B}x@example.com"),
        (r#"ORCPT=utf-8;"a b"@example.com"#, r#"ORCPT=utf-8;"a\x{20}b"@example.com"#),
        ("ORCPT=rfc822;jörg@example.com", "ORCPT=utf-8;jörg@example.com"),
        ("ORCPT=rfc822;a=b@example.com", "ORCPT=rfc822;a+3Db@example.com"),
        ("ORCPT=utf-8;j+C3+B6rg@example.com", r"ORCPT=utf-8;j\x{F6}rg@example.com"),
        ("ORCPT=jörg@example.com", "ORCPT=utf-8;jörg@example.com"),
    ] {
        let conversion = Conversion::of(input);
        assert!(
            !conversion.is_valid() && conversion.usages(Language::ENGLISH).iter().any(|usage| usage.line == right),
            "{input}"
        );
        assert!(Conversion::of(right).is_valid(), "{right}");
    }
}

#[test]
fn a_whole_command_or_a_field_with_a_comment_is_valid() {
    for input in [
        r"RCPT TO:<jörg@example.com> ORCPT=utf-8;j\x{F6}rg@example.com NOTIFY=FAILURE",
        "rcpt to:<jörg@example.com> NOTIFY=NEVER",
        "Final-Recipient: utf-8; jörg@example.com (Jörg)",
    ] {
        let conversion = Conversion::of(input);
        assert!(conversion.is_valid() && conversion.address.unwrap() == "jörg@example.com", "{input}");
    }
}

#[test]
fn a_domain_beyond_ascii_needs_u_labels_that_fit_the_dns() {
    let (long, long_ascii) = ("ü".repeat(62), format!("xn--{}", "a".repeat(60)));
    for label in [&long, &long_ascii, "☃", "例え。jp", "ａｂｃ", "ﬁü", "ab--ü"] {
        assert_eq!(first_problem(&format!("a@{label}.example")).1, AddressFault::InvalidDomain, "{label}");
    }
    for label in ["faß", "BÜCHER", "col·lecció", "भारत", "コーヒー"] {
        assert!(Conversion::of(&format!("a@{label}.example")).is_valid(), "{label}");
    }
}

#[test]
fn a_garbled_word_is_pointed_out() {
    for word in ["zoÃ«", "ç”¨æˆ·", "zo\u{FFFD}"] {
        assert_eq!(first_problem(&format!("{word}@bücher.example")), (word, AddressFault::Garbled));
    }
    assert_eq!(Conversion::of("JOÃO@example.com").problems, []);
}

#[test]
fn a_quoted_escape_stays_and_our_own_is_decoded() {
    for quoted in [r"bad ORCPT=utf-8;j\x{F6}rg@a", r"bad UTF-8; j\x{F6}rg@a", r"bad j\x{F6}rg\x{2B}x@a"] {
        assert_eq!(escape::unescape_own(quoted), quoted);
    }
    assert_eq!(escape::unescape_own(r"ung\x{FC}ltig utf-8;j\x{F6}rg@a"), r"ungültig utf-8;j\x{F6}rg@a");
    assert_eq!(escape::unescape_own(r"utf-8;j\x{5C}x{F6}rg@a"), r"utf-8;j\x{F6}rg@a");
}
