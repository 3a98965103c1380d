//! The detail pane: the answer for the whole report, or the particulars of the selected node.

use super::labels::{label, readable_value};
use super::{beside_cards, card, field_detail, findings, header};
use crate::explain::Card;
use crate::gui::request::{Request, Requests};
use crate::gui::state::{Document, Fates, Item, NodeId, Shown};
use crate::gui::theme::{Palette, Type};
use crate::gui::widgets::{MailText, controls};
use crate::inspection::Inspection;
use crate::report::{PartId, Role};
use crate::text::catalogue::{fixed, say};
use crate::text::transfer::Encoding;
use eframe::egui::{Button, Ui};

const CARDS_PER_PAGE: usize = 12;
const MOST_FIELDS: usize = 60;
/// The rest of a long text is in the source view, and in the part when it is saved.
const TEXT_BYTES: usize = 96 << 10;

#[derive(Default)]
pub struct Detail {
    page: usize,
    /// Counts documents, so that each starts scrolled to the top.
    document: u64,
    text: Option<PartText>,
}

struct PartText {
    part: PartId,
    text: String,
}

impl Detail {
    pub fn start_document(&mut self, is_reload: bool) {
        self.text = None;
        if !is_reload {
            (self.page, self.document) = (0, self.document + 1);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, fates: Option<&Fates>, requests: &mut Requests) {
        let (document, id) = (&*shown.document, shown.selected);
        controls::page(ui, (self.document, id, self.page), |ui| {
            match document.outline[id].item {
                Item::Part(part) if id == NodeId::ROOT || part == document.inspection.report.root => {
                    self.answer(ui, document, fates, requests)
                }
                Item::Part(part) => self.part(ui, document, id, part, requests),
                Item::Recipient(index) => document
                    .inspection
                    .case(index)
                    .into_iter()
                    .for_each(|case| card::show(ui, &Card::of(case), requests)),
                Item::Field(field) => field_detail::show(ui, &document.inspection.message, &field, requests),
                Item::Header(_) | Item::Block(_) => {}
            }
            if id != NodeId::ROOT {
                findings::of_node(ui, shown, requests);
            }
            fields(ui, document, id);
        });
    }

    fn answer(&mut self, ui: &mut Ui, document: &Document, fates: Option<&Fates>, requests: &mut Requests) {
        let inspection = &document.inspection;
        if let Some(limit) = inspection.message.limit {
            controls::callout(ui, Palette::of(ui).warning, |ui| {
                controls::text(ui, say!("card-incomplete", limit = limit.to_string()), Type::Strong)
            });
        }
        let pages = document.cards.len().div_ceil(CARDS_PER_PAGE);
        self.page = self.page.min(pages.saturating_sub(1));
        let first = self.page * CARDS_PER_PAGE;
        if pages > 1 {
            ui.horizontal_wrapped(|ui| {
                self.page -= usize::from(ui.add_enabled(self.page > 0, Button::new(fixed("page-previous"))).clicked());
                self.page +=
                    usize::from(ui.add_enabled(self.page + 1 < pages, Button::new(fixed("page-next"))).clicked());
                let all = document.cards.len();
                let last = all.min(first + CARDS_PER_PAGE);
                controls::text(ui, say!("card-page", first = first + 1, last = last, all = all), Type::Small);
            });
        }
        let page = &document.cards[first..document.cards.len().min(first + CARDS_PER_PAGE)];
        match fates.filter(|fates| document.message_id().as_ref() == Some(&fates.message_id)) {
            Some(fates) => beside_cards::fates(ui, &fates.list),
            None if page.len() > 2 => beside_cards::overview(ui, page),
            None => {}
        }
        page.iter().for_each(|card| card::show(ui, card, requests));
        if !document.doubts.is_empty() {
            beside_cards::doubts(ui, &document.doubts, requests);
        }
        document.header.iter().for_each(|story| header::show(ui, story, requests));
        let message = &inspection.message;
        let text_part =
            || message.own_parts(inspection.report.root).into_iter().find(|&part| message.part(part).role.is_text());
        // With no recipients the text is the answer, and in a bounce of one part it has no node of its own.
        if let Some(part) =
            text_part().filter(|&part| inspection.report.recipients.is_empty() || part == inspection.report.root)
        {
            self.text_card(ui, inspection, part);
        }
        message.notes.iter().for_each(|note| drop(controls::text(ui, note.text(), Type::Small)));
    }

    fn part(&mut self, ui: &mut Ui, document: &Document, node: NodeId, id: PartId, requests: &mut Requests) {
        let message = &document.inspection.message;
        let part = message.part(id);
        controls::card(ui, |ui| {
            let save = |ui: &mut Ui| {
                requests.extend(ui.button(fixed("button-save-part")).clicked().then_some(Request::SavePart(id)))
            };
            controls::split_row(ui, save, |ui| {
                drop(MailText::new(&label(document, node).name, Type::Heading).show(ui))
            });
            controls::copyable(ui, fixed("part-type"), &part.media_type, Type::Body);
            part.parameters
                .iter()
                .take(12)
                .for_each(|parameter| controls::copyable(ui, &parameter.name, &parameter.value, Type::Body));
            controls::copyable(
                ui,
                fixed("part-stored-as"),
                &say!("part-size", encoding = encoding_name(part.encoding), count = part.body.len()),
                Type::Body,
            );
        });
        if part.role.is_text() {
            self.text_card(ui, &document.inspection, id);
        }
    }

    fn text_card(&mut self, ui: &mut Ui, Inspection { message, .. }: &Inspection, part: PartId) {
        self.text.take_if(|cached| cached.part != part);
        let PartText { text, .. } =
            self.text.get_or_insert_with(|| PartText { part, text: message.text(part, TEXT_BYTES).trim().to_owned() });
        controls::card(ui, |ui| {
            let heading = if message.part(part).role == Role::Html { fixed("part-html") } else { fixed("part-text") };
            controls::split_row(
                ui,
                |ui| controls::copy_button(ui, fixed("what-text"), text),
                |ui| drop(controls::text(ui, heading, Type::Small)),
            );
            MailText::new(text, Type::Body).prose().show(ui);
        });
    }
}

fn encoding_name(encoding: Encoding) -> &'static str {
    if encoding == Encoding::Unknown { fixed("part-unknown-encoding") } else { encoding.label() }
}

/// The fields right under a node, decoded.
fn fields(ui: &mut Ui, document: &Document, id: NodeId) {
    let message = &document.inspection.message;
    let field_of = |child| if let Item::Field(field) = document.outline[child].item { Some(field) } else { None };
    let fields: Vec<_> = document.outline.children(id).take(MOST_FIELDS + 1).filter_map(field_of).collect();
    if !fields.is_empty() {
        controls::card(ui, |ui| {
            fields.iter().take(MOST_FIELDS).for_each(|field| {
                controls::copyable(ui, &message.name(field), &readable_value(message, field), Type::Body)
            });
            if fields.len() > MOST_FIELDS {
                controls::text(ui, fixed("part-more-fields"), Type::Small);
            }
        });
    }
}
