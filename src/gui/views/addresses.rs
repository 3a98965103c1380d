//! The list by address: what to take off the list and what to fix, a chart over time, and a row for each address.

use super::table::{self, Columns, Content, Heading, Width};
use crate::explain::{ListAction, Reason};
use crate::gui::command::Command;
use crate::gui::request::{Request, Requests};
use crate::gui::state::{AddressRow, Addresses, Column, Query, Timeline};
use crate::gui::theme::{GAP, Palette, Type};
use crate::gui::widgets::{MailText, RowList, RowSlot, controls};
use crate::text::catalogue::forms::{DateForm, number};
use crate::text::catalogue::{fixed, forms, say};
use eframe::egui::{Align2, Rect, Role, Sense, Ui, WidgetInfo, pos2, vec2};

const HEADINGS: [Heading; 7] = [
    Heading { column: Column::Recipient, title: "column-address", width: Width::Share(0.5) },
    Heading { column: Column::Outcome, title: "column-latest", width: Width::Fitting(Content::Outcome) },
    Heading { column: Column::Reason, title: "column-reason", width: Width::Share(0.5) },
    Heading { column: Column::Action, title: "column-action", width: Width::Fitting(Content::Action) },
    Heading { column: Column::Reports, title: "column-reports", width: Width::Optional(Content::Figure) },
    Heading { column: Column::First, title: "column-first", width: Width::Optional(Content::Day) },
    Heading { column: Column::Date, title: "column-last", width: Width::Optional(Content::Day) },
];
const LINE_HEIGHT: f32 = 18.0;
/// The rest is for the problems, whose lines are long in some languages.
const CHART_SHARE: f32 = 0.36;

/// `current` is the id of the message on screen.
pub fn show(ui: &mut Ui, addresses: &Addresses, query: &mut Query, current: Option<u64>, requests: &mut Requests) {
    let chart_width = ui.available_width() * CHART_SHARE;
    controls::split_row(
        ui,
        |ui| timeline(ui, &addresses.timeline, chart_width),
        |ui| problems(ui, addresses, requests),
    );
    let columns = Columns::fit(ui, &HEADINGS);
    columns.headings(ui, query);
    let rows = &addresses.rows;
    let picked = RowList::new(fixed("addresses-name"), rows.len(), 24.0)
        .pick(ui, |ui, slot| row(ui, &slot, &columns, &rows[slot.index], current));
    requests.extend(picked.map(|index| Request::ShowRow(rows[index].report.clone())));
}

fn problems(ui: &mut Ui, addresses: &Addresses, requests: &mut Requests) {
    ui.spacing_mut().item_spacing.y = 1.0;
    ui.horizontal_wrapped(|ui| {
        controls::text(ui, &addresses.summary, Type::Strong);
        let command = Command::ExportAddresses;
        let is_clicked = controls::action(ui, fixed("addresses-export"), command.label()).clicked();
        requests.extend(is_clicked.then_some(Request::Run(command)));
    });
    addresses.problems.iter().for_each(|problem| drop(MailText::new(problem, Type::Small).show(ui)));
}

fn row(
    ui: &Ui,
    slot: &RowSlot,
    columns: &Columns<7>,
    AddressRow { account, report }: &AddressRow,
    current: Option<u64>,
) {
    let (palette, news) = (Palette::of(ui), &account.news);
    let (reason, action) =
        (news.reason.map_or("", Reason::title), news.list_action.unwrap_or(ListAction::Keep).label());
    let [first, last] = [account.first, account.last].map(|time| table::local_time(time, DateForm::DayInList));
    slot.begin(ui, current == Some(report.id), || {
        let reports = say!("addresses-reports", count = account.reports);
        let period = say!("addresses-period", first = &first, last = &last);
        [account.address(), news.outcome.label(), reason, action, &reports, &period].join(", ")
    });
    let [address_cell, outcome_cell, reason_cell, action_cell, rest @ ..] = columns.cells(slot.rect);
    MailText::new(account.address(), Type::Body).paint(ui, address_cell);
    table::outcome(ui, outcome_cell, news.outcome);
    MailText::new(reason, Type::Small).paint(ui, reason_cell);
    MailText::new(action, Type::Small)
        .colour(if account.is_to_remove() { palette.danger.ink } else { palette.text })
        .paint(ui, action_cell);
    for (text, cell) in [number(account.reports), first, last].iter().zip(rest) {
        MailText::new(text, Type::Small).colour(palette.muted).paint(ui, cell);
    }
}

fn timeline(ui: &mut Ui, Timeline { start, period, counts }: &Timeline, width: f32) {
    const WIDEST_BAR: f32 = 40.0;
    let (palette, Some(&most)) = (Palette::of(ui), counts.iter().max()) else { return };
    let when = |index: usize| {
        table::local_time(
            Some(start + period * index as i64),
            if *period < 86_400 { DateForm::TimeInChart } else { DateForm::DayInList },
        )
    };
    let (rect, response) = ui.allocate_exact_size(vec2(width, 4.0 * LINE_HEIGHT + GAP), Sense::hover());
    let caption = say!("chart-over-time", most = most);
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, &caption));
    let bars = rect.shrink2(vec2(0.0, LINE_HEIGHT));
    let step = bars.width() / counts.len() as f32;
    for (index, &reports) in counts.iter().enumerate().filter(|&(_, &reports)| reports > 0) {
        let size = vec2((step - 2.0).clamp(1.0, WIDEST_BAR), (bars.height() * reports as f32 / most as f32).max(2.0));
        let corner = pos2(bars.left() + step * (index as f32 + 0.5) - size.x / 2.0, bars.bottom() - size.y);
        ui.painter().rect_filled(Rect::from_min_size(corner, size), 1, palette.accent.ink);
    }
    ui.painter().hline(bars.x_range(), bars.bottom(), (1.0, palette.border));
    for (place, anchor, text) in [
        (rect.left_top(), Align2::LEFT_TOP, caption.clone()),
        (rect.left_bottom(), Align2::LEFT_BOTTOM, when(0)),
        (rect.right_bottom(), Align2::RIGHT_BOTTOM, when(counts.len() - 1)),
    ] {
        ui.painter().text(place, anchor, text, Type::Small.font(), palette.muted);
    }
    if let Some(index) = response
        .hover_pos()
        .map(|pointer| ((pointer.x - bars.left()) / step) as usize)
        .filter(|&index| index < counts.len())
    {
        response
            .on_hover_text_at_pointer(forms::labelled(&when(index), &say!("addresses-reports", count = counts[index])));
    }
}
