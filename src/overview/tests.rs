use super::*;
use crate::address::domain;
use crate::diagnose::Party;

const BLOCKED: &str = "550 5.7.1 Service unavailable; client host [198.51.100.7] blocked using zen.spamhaus.org";
const FULL: &str = "552 5.2.2 Mailbox full";

/// Each line is a minute after nine, a sender, a recipient and a reply.
fn overview(lines: &[(u8, &str, &str, &str)]) -> Overview {
    let entry = |(number, (minute, sender, recipient, reply)): (usize, &(u8, &str, &str, &str))| {
        let start = format!("2026-12-15T09:{minute:02}:00+00:00 out postfix");
        let (host, id) = (domain::of(recipient).unwrap(), format!("A1B2C3D{number:03}"));
        let (dsn, status) = if reply.starts_with('2') { ("2.0.0", "sent") } else { (&reply[4..9], "bounced") };
        format!(
            "{start}/qmgr[1]: {id}: from=<{sender}>, size=9, nrcpt=1 (queue active)\n\
             {start}/smtp[2]: {id}: to=<{recipient}>, relay=mx.{host}[192.0.2.1]:25, dsn={dsn}, status={status} ({reply})\n"
        )
    };
    let log = String::from_iter(lines.iter().enumerate().map(entry));
    crate::testing::overview_of(&[log])
}

#[test]
fn one_blocked_address_is_one_incident_whoever_sent_and_whoever_rejected() {
    let other_ip = BLOCKED.replace("100.7", "100.8");
    let overview = overview(&[
        (1, "ann@example.org", "a@example.com", FULL),
        (2, "ann@example.org", "b@example.com", BLOCKED),
        (3, "bo@shop.example", "c@example.net", BLOCKED),
        (4, "ann@example.org", "d@example.com", &other_ip),
        (5, "ann@example.org", "e@elsewhere.example", "250 2.0.0 Ok"),
    ]);
    assert_eq!(Vec::from_iter(overview.incidents.iter().map(|incident| incident.recipients)), [2, 1, 1]);
    let largest = &overview.incidents[0];
    assert_eq!((largest.details.ip(), largest.fixer()), ("198.51.100.7".parse().ok(), Party::SenderAdmin));
    assert_eq!(largest.period.last.unwrap() - largest.period.first.unwrap(), 60);
    assert!(!largest.delivered_since, "mail to another domain proves nothing");
    assert_eq!((overview.messages, overview.outcomes[&Outcome::Failed]), (5, 4));
    assert_eq!(overview.timeline.counts, [1, 1, 1, 1]);
    assert_eq!((overview.by_domain.bars[0].key.as_str(), overview.by_domain.bars[0].count), ("example.com", 3));
    let evidence = Vec::from_iter(largest.evidence.lines(Language::ENGLISH).into_iter().map(|line| line.value));
    assert_eq!(
        evidence,
        ["b@example.com, c@example.net", "198.51.100.7", "out", "mx.example.com, mx.example.net", BLOCKED]
    );
}

#[test]
fn mail_has_got_through_only_where_the_same_way_worked_after_the_last_failure() {
    let has_got_through = |minute, recipient| {
        let failure = (10, "ann@example.org", "a@example.com", BLOCKED);
        overview(&[(minute, "bo@example.org", recipient, "250 2.0.0 Ok"), failure]).incidents[0].delivered_since
    };
    assert!(has_got_through(11, "z@example.com"));
    assert!(!has_got_through(9, "z@example.com") && !has_got_through(11, "z@example.net"));
}

#[test]
fn one_emptied_mailbox_does_not_end_the_incident_of_two() {
    let mut lines = vec![
        (1, "ann@example.org", "a@example.com", FULL),
        (2, "ann@example.org", "b@example.net", FULL),
        (3, "ann@example.org", "a@example.com", "250 2.0.0 Ok"),
    ];
    assert!(!overview(&lines).incidents[0].delivered_since);
    lines.push((4, "ann@example.org", "B@example.net", "250 2.0.0 Ok"));
    assert!(overview(&lines).incidents[0].delivered_since);
}

#[test]
fn a_likely_typo_is_an_incident_of_its_own_which_the_sender_fixes() {
    let gone = "550 5.1.1 User unknown";
    let overview =
        overview(&[(1, "ann@example.org", "a@gmial.com", gone), (2, "ann@example.org", "b@example.com", gone)]);
    let typo = overview.incidents.iter().find(|incident| incident.key.domain() == Some("gmial.com")).unwrap();
    assert!(typo.recipients == 1 && typo.advice(Language::ENGLISH).steps[0].what.contains("@gmail.com"));
}

#[test]
fn an_outage_comes_before_any_amount_of_routine() {
    let addresses = Vec::from_iter((0..30).map(|number| format!("u{number}@example.com")));
    let gone = addresses.iter().map(|address| (1, "ann@example.org", address.as_str(), "550 5.1.1 User unknown"));
    let mut lines = Vec::from_iter(gone);
    let odd_replies = [FULL, "552 5.3.4 Message too big", "554 5.7.1 Virus found", "550 5.2.1 Account disabled"];
    lines.extend(odd_replies.map(|reply| (2, "ann@example.org", "a@example.net", reply)));
    lines.push((3, "ann@example.org", "b@example.net", BLOCKED));
    let overview = overview(&lines);
    assert_eq!(overview.incidents[0].recipients, 30, "the list keeps the largest first");
    assert_eq!(Vec::from_iter(overview.urgent().map(|incident| &incident.key.reason.name)), ["ip-on-block-list"]);
    assert_eq!(Vec::from_iter(overview.triage.routine.iter().map(|group| group.recipients)), [30, 4]);
    assert_eq!(overview.incidents[0].since(Language::ENGLISH), None, "no delivery is known");
}

#[test]
fn a_recent_fault_comes_before_a_larger_old_one_and_history_is_routine() {
    let blocked = |day: &str, ip: u8, count: u8| {
        let reply = BLOCKED.replace("100.7", &format!("100.{ip}"));
        let line = |id| {
            format!(
                "2026-{day}T09:00:00Z out postfix/smtp[2]: A{ip}B{id}C: to=<a@example.com>, status=bounced ({reply})\n"
            )
        };
        String::from_iter((0..count).map(line))
    };
    let overview =
        crate::testing::overview_of(&[blocked("10-01", 1, 90), blocked("12-08", 2, 9), blocked("12-15", 3, 4)]);
    assert_eq!(Vec::from_iter(overview.urgent().map(|incident| incident.recipients)), [4, 9]);
    assert_eq!(overview.triage.routine[0].recipients, 90);
}
