use super::*;
use crate::input::Origin;
use crate::input::archive::tests::{gzip, zip};
use crate::testing::{inspect_all, inspected, overview_of};
use crate::text::catalogue::Language;
use crate::text::transfer::encode_base64;

const DMARC: &str = include_str!("../../../assets/examples/dmarc-report.xml");
const TLS: &str = r#"{"organization-name": "Example Post", "report-id": "7", "date-range": {}, "policies": [
    {"policy": {"policy-domain": "example.org"}, "summary": {"total-successful-session-count": 8, "total-failure-session-count": 3},
     "failure-details": [{"result-type": "dane-required", "failed-session-count": 1}, {"result-type": "certificate-expired", "failed-session-count": 2}]},
    {"policy": {"policy-domain": "example.net"}, "summary": {"total-successful-session-count": 5}, "failure-details": null}]}"#;

fn mail(media_type: &str, content: &[u8]) -> Vec<u8> {
    let header = format!(
        "From: a@post.example\nSubject: Report Domain: example.org\nContent-Type: {media_type}\nContent-Transfer-Encoding: base64\n\n"
    );
    [header.into_bytes(), encode_base64(content)].concat()
}

fn totals(bytes: &[u8]) -> Vec<Result<String, String>> {
    let told = |aggregate: &Aggregate| {
        let failures = aggregate.failures.iter().map(|failure| format!(" {}={}", failure.source, failure.count));
        format!("{}/{}{}", aggregate.passed, aggregate.failed, String::from_iter(failures))
    };
    let all = inspect_all(Origin::memory("report", bytes)).into_iter();
    all.map(|found| {
        found.map(|one| told(&one.report.aggregate.unwrap())).map_err(|error| error.text(Language::ENGLISH))
    })
    .collect()
}

#[test]
fn a_dmarc_report_reads_the_same_however_it_is_wrapped() {
    let (bare, zipped) = (DMARC.as_bytes(), zip(&[("a.xml", DMARC.as_bytes())]));
    let padded = [gzip(bare), vec![0; 20_000], b"\r\n".to_vec()].concat();
    let forwarded = [&b"From: ann@example.org\nContent-Type: message/rfc822\n\n"[..], &mail("text/xml", bare)].concat();
    let prefixed =
        DMARC.replace("<feedback>", "<d:feedback xmlns:d=\"urn:x\">").replace("</feedback>", "</d:feedback>");
    let utf16 = Vec::from_iter(format!("\u{FEFF}{DMARC}").encode_utf16().flat_map(u16::to_le_bytes));
    let in_mail = [mail("application/gzip", &padded), mail("application/octet-stream; name=a.zip", &zipped), forwarded];
    for bytes in [bare.to_vec(), padded, zipped, prefixed.into_bytes(), utf16].into_iter().chain(in_mail) {
        assert_eq!(totals(&bytes), [Ok("1180/75 198.51.100.44=64 203.0.113.8=9 203.0.113.201=2".to_owned())]);
    }
}

#[test]
fn every_report_of_a_file_is_read_whatever_stands_around_it() {
    let stray_tag = DMARC.replace("<feedback>", "<xs:schema xmlns:xs=\"urn:x\">\n<feedback>");
    assert_eq!(totals(format!("{stray_tag}{DMARC}").as_bytes()), [DMARC; 2].map(|one| totals(one.as_bytes())).concat());
    assert_eq!(totals(format!("{TLS}\n{TLS}").as_bytes()).len(), 4);
}

#[test]
fn each_source_gets_the_trouble_of_its_largest_row() {
    let aggregate = inspected(DMARC).report.aggregate.unwrap();
    let troubles = Vec::from_iter(aggregate.failures.iter().map(|failure| failure.trouble.clone()));
    assert_eq!(
        troubles,
        [Trouble::Unaligned("invoices.example".to_owned()), Trouble::Forwarded, Trouble::NothingPassed]
    );
}

#[test]
fn a_tls_report_gives_one_answer_for_each_domain() {
    let expected = ["5/0", "8/3 certificate-expired=2 dane-required=1"].map(|text| Ok(text.to_owned()));
    assert_eq!(totals(TLS.as_bytes()), expected);
    assert_eq!(totals(&mail("application/tlsrpt+gzip", &gzip(TLS.as_bytes()))), expected);
}

#[test]
fn a_damaged_report_is_an_error_and_no_entity_is_expanded() {
    let with_entity =
        DMARC.replace("<feedback>", "<!DOCTYPE feedback [<!ENTITY a \"b\">]><feedback>").replace("Example Post", "&a;");
    let packed = gzip(DMARC.as_bytes());
    let damaged = [DMARC[..900].into(), with_entity.into_bytes(), DMARC.replace(">60<", ">many<").into_bytes()];
    let in_mail = [mail("application/gzip", &packed[..packed.len() - 30]), mail("application/gzip", b"\x1F\x8B?")];
    for bytes in damaged.into_iter().chain(in_mail) {
        let found = totals(&bytes);
        assert!(matches!(&found[..], [Err(error)] if error.contains("DMARC or TLS report")), "{found:?}");
    }
}

#[test]
fn the_overview_adds_reports_up_and_counts_a_second_copy_once() {
    let next_day = DMARC.replace("2026-12-14.", "2026-12-15.");
    let [sum] = &overview_of(&[DMARC, DMARC, &next_day]).aggregates[..] else { panic!("one domain gives one sum") };
    assert_eq!((sum.passed, sum.failed, sum.failures[0].count), (2360, 150, 128));
}
