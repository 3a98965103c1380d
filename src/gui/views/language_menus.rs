//! The menu for the window's language, and the one for the sender's.

use crate::gui::app::App;
use crate::gui::command::Command;
use crate::gui::request::{Request, Requests};
use crate::gui::theme::Type;
use crate::gui::widgets::controls;
use crate::text::catalogue::{Language, fixed, say};
use eframe::egui::{Button, Context, Ui};

const CAVEAT_WIDTH: f32 = 300.0;

/// In the language itself, if a font can show that.
pub fn name(context: &Context, language: Language) -> &'static str {
    let own = language.name();
    let is_legible = context.fonts_mut(|fonts| own.chars().all(|letter| fonts.has_glyph(&Type::Body.font(), letter)));
    if is_legible { own } else { language.english_name() }
}

pub fn of_window(ui: &mut Ui, app: &App, requests: &mut Requests) {
    ui.set_max_width(CAVEAT_WIDTH);
    let chosen = app.store.settings.chosen_language();
    for choice in [None].into_iter().chain(Language::all().map(Some)) {
        let label = choice.map_or(fixed("language-of-system"), |language| name(ui.ctx(), language));
        let is_clicked = ui.add(Button::new(label).selected(choice == chosen)).clicked();
        requests.extend(is_clicked.then_some(Request::ChooseLanguage(choice)));
    }
    ui.separator();
    // A menu would justify the lines.
    ui.vertical(|ui| controls::text(ui, fixed("language-caveat"), Type::Small));
}

/// The shortcut takes the first.
pub fn for_sender(ui: &mut Ui, app: &App, requests: &mut Requests) {
    let mut keys = Command::CopyForSender.keys(ui.ctx());
    for language in app.languages_for_sender() {
        let label = match name(ui.ctx(), language) {
            name if app.declared_languages().contains(&language) => say!("language-declared", language = name),
            name => name.to_owned(),
        };
        let button = Button::new(label).shortcut_text(keys.take().unwrap_or_default());
        requests.extend(ui.add(button).clicked().then_some(Request::CopyForSender(language)));
    }
}
