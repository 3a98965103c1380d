//! The message list, with its search, filters and charts.

use super::table::{self, Columns, Content, Heading, Width};
use super::{Seen, addresses, chart};
use crate::check::Severity;
use crate::explain::{Cause, Outcome, Reason};
use crate::gui::command::Command;
use crate::gui::request::{Request, Requests};
use crate::gui::state::{Column, Library, Query, Row};
use crate::gui::theme::{Palette, Type};
use crate::gui::widgets::{MailText, RowList, RowSlot, controls, icon};
use crate::text::catalogue::forms::{DateForm, number};
use crate::text::catalogue::{fixed, forms, say};
use eframe::egui::{Button, ComboBox, Frame, Key, Margin, Modifiers, Panel, Ui, pos2};

const HEADINGS: [Heading; 6] = [
    Heading { column: Column::Date, title: "column-date", width: Width::Optional(Content::Time) },
    Heading { column: Column::Recipient, title: "column-recipient", width: Width::Share(0.48) },
    Heading { column: Column::Outcome, title: "column-outcome", width: Width::Fitting(Content::Outcome) },
    Heading { column: Column::Reason, title: "column-reason", width: Width::Share(0.52) },
    Heading { column: Column::Status, title: "column-status", width: Width::Optional(Content::Figure) },
    Heading { column: Column::Findings, title: "column-findings", width: Width::Optional(Content::Figure) },
];

#[derive(Default)]
pub struct List {
    seen: Seen,
    /// In a narrow list, the charts take the place of the rows.
    shows_charts: bool,
}

impl List {
    /// `current` is the id of the row that is shown, or about to be.
    pub fn show(&mut self, ui: &mut Ui, library: &Library, current: Option<u64>, requests: &mut Requests) {
        let mut query = library.query.clone();
        let width = ui.available_width();
        let (has_charts, is_wide) = (!library.listing.reasons.is_empty() && !query.is_by_address, width > 1020.0);
        ui.horizontal_wrapped(|ui| {
            if has_charts && !is_wide {
                self.shows_charts ^= ui.add(Button::new(fixed("list-charts")).selected(self.shows_charts)).clicked();
            }
            filters(ui, library, &mut query, requests);
        });
        if has_charts && is_wide {
            let frame = Frame::new().inner_margin(Margin { left: 10, top: 2, ..Margin::ZERO });
            Panel::right("charts")
                .frame(frame)
                .resizable(false)
                .exact_size((width * 0.34).min(520.0))
                .show(ui, |ui| chart::show(ui, &library.listing, &mut query));
        }
        if query.is_by_address {
            addresses::show(ui, &library.listing.addresses, &mut query, current, requests);
        } else if has_charts && !is_wide && self.shows_charts {
            chart::show(ui, &library.listing, &mut query);
        } else {
            let columns = Columns::fit(ui, &HEADINGS);
            columns.headings(ui, &mut query);
            self.rows(ui, &columns, library, current, requests);
        }
        requests.extend((query != library.query).then_some(Request::Filter(query)));
    }

    fn rows(
        &mut self,
        ui: &mut Ui,
        columns: &Columns<6>,
        library: &Library,
        current: Option<u64>,
        requests: &mut Requests,
    ) {
        let Library { listing, query, selection, .. } = library;
        let rows = &listing.rows;
        let cursor = current.and_then(|id| listing.place_of(id));
        let scroll_to = cursor.filter(|_| current.is_some_and(|id| self.seen.is_new(id)));
        let list = RowList::new(fixed("list-name"), rows.len(), 24.0).cursor(cursor).scroll_to(scroll_to);
        let output = list.show(ui, |ui, slot| {
            row(ui, &slot, columns, &rows[slot.index], query, selection.contains(&rows[slot.index].id))
        });
        if output.has_focus && ui.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::A)) {
            requests.push(Request::SelectRows(listing.ids.iter().copied().collect()));
        }
        let Some(index) = output.chosen else { return };
        let (id, modifiers) = (rows[index].id, ui.input(|input| input.modifiers));
        let mut selection = if modifiers.command || modifiers.shift { selection.clone() } else { Default::default() };
        if modifiers.command && selection.remove(&id) {
            return requests.push(Request::SelectRows(selection));
        }
        let anchor = cursor.filter(|_| modifiers.shift).unwrap_or(index);
        selection.extend(&listing.ids[anchor.min(index)..=anchor.max(index)]);
        requests.extend([Request::SelectRows(selection), Request::ShowRow(rows[index].clone())]);
    }
}

fn choice<T: Copy + PartialEq>(
    ui: &mut Ui,
    any: &str,
    chosen: &mut Option<T>,
    options: &[T],
    label: fn(T) -> &'static str,
) {
    let shown =
        ComboBox::from_id_salt(any).selected_text(chosen.map_or(any, |chosen| label(chosen))).show_ui(ui, |ui| {
            ui.selectable_value(chosen, None, any);
            options.iter().for_each(|&option| drop(ui.selectable_value(chosen, Some(option), label(option))));
        });
    ui.ctx().accesskit_node_builder(shown.response.id, |node| node.set_label(say!("list-filter", name = any)));
}

fn filters(ui: &mut Ui, library: &Library, query: &mut Query, requests: &mut Requests) {
    let Library { listing, rows, selection, .. } = library;
    if ui.add(Button::new(fixed("list-by-address")).selected(query.is_by_address)).clicked() {
        (query.is_by_address, query.sort, query.is_descending) = (!query.is_by_address, None, false);
    }
    controls::text_field(ui, &mut query.search, fixed("list-search"), 140.0);
    choice(ui, fixed("list-any-outcome"), &mut query.outcome, &listing.outcomes, Outcome::label);
    choice(ui, fixed("list-any-cause"), &mut query.cause, &listing.causes, Cause::label);
    choice(ui, fixed("list-any-reason"), &mut query.reason, &listing.reasons, Reason::title);
    ui.menu_button(fixed("list-export"), |ui| {
        for command in [Command::ExportCsv, Command::ExportJson, Command::ExportSelection, Command::ExportAddresses] {
            requests.extend(ui.button(command.label()).clicked().then_some(Request::Run(command)));
        }
    });
    let mut counted = match (query.is_by_address, query.is_filtering()) {
        (true, _) => say!("list-some-addresses", listed = listing.addresses.rows.len(), count = listing.addresses.all),
        (false, true) => say!("list-some-messages", listed = listing.rows.len(), count = rows.len()),
        (false, false) => say!("list-messages", count = rows.len()),
    };
    if selection.len() > 1 && !query.is_by_address {
        counted = forms::listed(&[counted, say!("list-selected", count = selection.len())]);
    }
    ui.style_mut().wrap_mode = Some(eframe::egui::TextWrapMode::Extend);
    controls::text(ui, counted, Type::Small);
    if query.is_filtering() && controls::action(ui, fixed("list-show-all"), fixed("list-show-all-purpose")).clicked() {
        *query = Query {
            is_by_address: query.is_by_address,
            sort: query.sort,
            is_descending: query.is_descending,
            ..Query::default()
        };
    }
}

fn row(ui: &Ui, slot: &RowSlot, columns: &Columns<6>, row: &Row, query: &Query, is_selected: bool) {
    let (palette, digest, lead, outcome) = (Palette::of(ui), &row.digest, query.lead(row), query.outcome_of(row));
    let time = digest.time.and_then(|seconds| chrono::DateTime::from_timestamp(seconds, 0));
    let date = match time {
        Some(_) if digest.has_zone => table::local_time(digest.time, DateForm::TimeInList),
        Some(time) => forms::date(time.naive_utc(), DateForm::TimeInList) + "?",
        None => String::new(),
    };
    let recipient = match (lead.filter(|brief| !brief.address.is_empty()), digest.recipients.len()) {
        (Some(brief), 1) => brief.address.to_string(),
        (Some(brief), all) => format!("{} +{}", brief.address, number(all - 1)),
        (None, _) if digest.subject.is_empty() => row.source.origin.file_name(),
        (None, _) => say!("form-quoted", text = &*digest.subject),
    };
    let reason = lead.and_then(|brief| brief.reason).map_or("", Reason::title);
    let status = lead.and_then(|brief| brief.status).map(|code| code.to_string()).unwrap_or_default();
    let faults = row.errors + row.warnings;
    slot.begin(ui, is_selected, || {
        format!(
            "{date}, {recipient}, {}, {reason}, {status}, {}",
            outcome.label(),
            say!("list-findings", count = faults)
        )
    });
    let [date_cell, recipient_cell, outcome_cell, reason_cell, status_cell, findings_cell] = columns.cells(slot.rect);
    let middle = slot.rect.center().y;
    MailText::new(&date, Type::Small).colour(palette.muted).paint(ui, date_cell);
    MailText::new(&recipient, Type::Body).paint(ui, recipient_cell);
    table::outcome(ui, outcome_cell, outcome);
    MailText::new(reason, Type::Small).paint(ui, reason_cell);
    MailText::new(&status, Type::Small).colour(palette.muted).paint(ui, status_cell);
    if faults > 0 && findings_cell.is_positive() {
        icon::severity(
            ui,
            pos2(findings_cell.left() + 5.0, middle),
            if row.errors > 0 { Severity::Error } else { Severity::Warning },
        );
        MailText::new(&number(faults), Type::Small)
            .colour(palette.muted)
            .paint(ui, findings_cell.with_min_x(findings_cell.left() + 15.0));
    }
    slot.response.clone().on_hover_ui(|ui| {
        drop(
            MailText::new(
                &format!("{}\n{}", say!("form-quoted", text = &*digest.subject), row.source.label()),
                Type::Small,
            )
            .prose()
            .show(ui),
        )
    });
}
