//! The findings, beside the bytes that they are about.

use super::source::Source;
use crate::check::{Finding, Options, Severity};
use crate::gui::request::{Request, Requests};
use crate::gui::state::Shown;
use crate::gui::theme::{GAP, Palette, Type};
use crate::gui::widgets::{MailText, RowList, RowSlot, controls, icon};
use crate::text::catalogue::{fixed, forms, say};
use eframe::egui::{Frame, Margin, Panel, Rect, Ui, pos2};
use std::collections::BTreeSet;

#[derive(Default)]
pub struct Findings {
    hidden: BTreeSet<Severity>,
    /// An index into all findings.
    current: Option<usize>,
}

impl Findings {
    pub fn start_document(&mut self) {
        self.current = None;
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        shown: &Shown,
        options: &Options,
        source: &mut Source,
        requests: &mut Requests,
    ) {
        let inspection = &shown.document.inspection;
        ui.horizontal_wrapped(|ui| super::given::switches(ui, options, requests));
        if inspection.findings.is_empty() {
            let text = if !crate::check::is_checkable(&inspection.message) {
                say!("findings-unchecked", notes = forms::sentences(&inspection.notes()))
            } else if options.transcript.is_some() && inspection.report.kind == crate::report::Kind::Delivery {
                fixed("findings-fit").to_owned()
            } else {
                fixed("findings-none").to_owned()
            };
            return controls::page(ui, "no findings", |ui| drop(controls::text(ui, text, Type::Body)));
        }
        let width = ui.available_width();
        if width > 760.0 {
            let frame = Frame::new().inner_margin(Margin { left: 8, ..Margin::ZERO });
            Panel::right("bytes of the finding")
                .frame(frame)
                .default_size(width * 0.46)
                .size_range(200.0..=width * 0.7)
                .show(ui, |ui| source.show(ui, shown, requests));
        }
        ui.horizontal_wrapped(|ui| {
            for severity in Severity::WORST_FIRST {
                let mut is_shown = !self.hidden.contains(&severity);
                if ui.checkbox(&mut is_shown, counted(severity, inspection.count(severity))).changed()
                    && !self.hidden.remove(&severity)
                {
                    self.hidden.insert(severity);
                }
            }
        });
        let listed: Vec<_> = (0..inspection.findings.len())
            .filter(|&index| !self.hidden.contains(&inspection.findings[index].rule.severity))
            .collect();
        let cursor = self.current.and_then(|current| listed.binary_search(&current).ok());
        let list = RowList::new(fixed("findings-name"), listed.len(), 24.0).cursor(cursor);
        let output = list
            .show(ui, |ui, slot| row(ui, &slot, &inspection.findings[listed[slot.index]], cursor == Some(slot.index)));
        if let Some(index) = output.chosen.map(|chosen| listed[chosen]) {
            self.current = Some(index);
            requests.push(Request::SelectSpan(inspection.findings[index].span));
        }
    }
}

fn word(severity: Severity) -> &'static str {
    fixed(match severity {
        Severity::Error => "severity-error",
        Severity::Warning => "severity-warning",
        Severity::Note => "severity-note",
    })
}

fn counted(severity: Severity, count: usize) -> String {
    match severity {
        Severity::Error => say!("findings-errors", count = count),
        Severity::Warning => say!("findings-warnings", count = count),
        Severity::Note => say!("findings-notes", count = count),
    }
}

fn row(ui: &Ui, slot: &RowSlot, finding: &Finding, is_selected: bool) {
    let (palette, severity) = (Palette::of(ui), finding.rule.severity);
    slot.begin(ui, is_selected, || {
        say!("findings-row", severity = word(severity), line = finding.line.to_string(), text = &finding.message)
    });
    let room =
        |from: f32| Rect::from_x_y_ranges(slot.rect.left() + from..=slot.rect.right() - 4.0, slot.rect.y_range());
    icon::severity(ui, pos2(slot.rect.left() + 11.0, slot.rect.center().y), severity);
    MailText::new(word(severity), Type::Small).colour(palette.severity(severity).ink).paint(ui, room(22.0));
    let after_word = 22.0 + controls::widest(ui, Severity::WORST_FIRST.map(word), Type::Small) + GAP;
    let line = say!("findings-line", line = finding.line.to_string());
    let end = MailText::new(&line, Type::Small).colour(palette.muted).paint(ui, room(after_word));
    MailText::new(&finding.message, Type::Body).paint(ui, room((end - slot.rect.left() + GAP).max(after_word + 50.0)));
}

/// The findings on the selected node, in full.
pub fn of_node(ui: &mut Ui, shown: &Shown, requests: &mut Requests) {
    const MOST: usize = 8;
    /// A longer one is a whole encoded part.
    const LONGEST_FIX: usize = 4096;
    let (outline, inspection) = (&shown.document.outline, &shown.document.inspection);
    if outline[shown.selected].own_severity.is_none() {
        return;
    }
    let span = outline[shown.selected].span;
    let is_near = |finding: &&Finding| finding.span.buffer != span.buffer || span.contains(finding.span.slice(0..0));
    let own = inspection
        .findings
        .iter()
        .filter(is_near)
        .filter(|finding| outline.node_at(&inspection.message, finding.span) == shown.selected);
    for finding in own.take(MOST) {
        let rule = finding.rule;
        controls::card(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                controls::pill(ui, word(rule.severity), Palette::of(ui).severity(rule.severity));
                controls::text(ui, rule.name, Type::Strong);
                controls::text(ui, rule.reference, Type::Small);
                requests.extend(
                    controls::action(ui, fixed("button-show-in-source"), &say!("purpose-show", what = rule.name))
                        .clicked()
                        .then_some(Request::Reveal(finding.span)),
                );
            });
            controls::captioned(ui, fixed("findings-found"), controls::CAPTION_WIDTH, |ui| {
                drop(MailText::new(&finding.message, Type::Body).show(ui))
            });
            let fix = finding.fix.iter().filter(|fix| !fix.trim().is_empty() && fix.len() <= LONGEST_FIX);
            fix.for_each(|fix| controls::copyable(ui, fixed("findings-fix"), &fix.replace("\r\n", "\n"), Type::Code));
            controls::captioned(ui, fixed("findings-why"), controls::CAPTION_WIDTH, |ui| {
                drop(controls::text(ui, rule.why, Type::Body))
            });
        });
    }
}
