//! Which language the window speaks, and in which it offers to write to the sender.

use super::app::App;
use super::event::Event;
use super::fonts::{self, SystemFonts};
use super::jobs::Kind;
use super::settings::Settings;
use super::state::Document;
use crate::text::catalogue::{Language, say};
use eframe::egui::Context;

/// What the system has to offer.
pub struct Languages {
    of_system: Language,
    /// False in tests, which must not depend on the machine.
    has_system_fonts: bool,
    /// Looked for while the window is being made.
    first_fonts: Option<SystemFonts>,
}

impl Languages {
    pub fn of_this_system() -> Self {
        let of_system = Language::asked_for(&sys_locale::get_locale().unwrap_or_default());
        Self { has_system_fonts: true, ..Self::without_fonts(of_system) }
    }

    pub fn without_fonts(of_system: Language) -> Self {
        Self { of_system, has_system_fonts: false, first_fonts: None }
    }

    pub fn look_for_fonts(&mut self, settings: &Settings) {
        self.first_fonts = self.fonts_for(self.chosen_in(settings));
    }

    fn fonts_for(&mut self, language: Language) -> Option<SystemFonts> {
        self.first_fonts.take().or_else(|| self.has_system_fonts.then(|| SystemFonts::for_language(language)))
    }

    pub fn chosen_in(&self, settings: &Settings) -> Language {
        settings.chosen_language().unwrap_or(self.of_system)
    }
}

impl App {
    /// None follows the system.
    pub fn choose_language(&mut self, choice: Option<Language>, context: &Context) {
        self.store.settings.language = choice.map(|language| language.tag().to_owned());
        self.apply_language(context);
    }

    pub fn apply_language(&mut self, context: &Context) {
        let language = self.languages.chosen_in(&self.store.settings);
        let has_font = fonts::install(context, self.languages.fonts_for(language), language);
        (if has_font { language } else { Language::ENGLISH }).adopt();
        self.notices.missing_font =
            (!has_font).then(|| say!("language-without-font", language = language.english_name()));
        self.library.is_stale = true;
    }

    /// A document holds its sentences, in the language of the moment when it was made.
    pub fn retell_document(&mut self) {
        if let Some(shown) = self.shown.as_ref().filter(|shown| shown.document.language != Language::current())
            && !self.jobs.is_running(Kind::Document)
        {
            let document = shown.document.clone();
            self.jobs
                .replace(Kind::Document, move || Event::Retold(Box::new(Document::new(document.inspection.clone()))));
        }
    }

    pub fn declared_languages(&self) -> &[Language] {
        self.shown.as_ref().map_or(&[], |shown| &shown.document.declared_languages)
    }

    /// All languages: first those that the returned message declares, then the last one used, then the window's.
    pub fn languages_for_sender(&self) -> Vec<Language> {
        let last = self.store.settings.sender_language.as_deref().and_then(Language::find);
        let likely = Vec::from_iter(self.declared_languages().iter().copied().chain(last).chain([Language::current()]));
        let place = |language: &Language| likely.iter().position(|other| other.tag() == language.tag());
        let mut languages = Vec::from_iter(Language::all());
        languages.sort_by_key(|language| place(language).unwrap_or(usize::MAX));
        languages
    }
}
