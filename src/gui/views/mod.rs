//! The views. Each draws part of the state, and answers with requests.

mod addresses;
pub mod banner;
mod beside_cards;
mod card;
mod changes;
mod chart;
mod converter;
mod detail;
mod dialogs;
mod export;
mod field_detail;
mod file_browser;
mod findings;
mod given;
mod header;
mod labels;
pub mod language_menus;
mod list;
mod notices;
pub mod progress;
pub mod route;
mod source;
mod source_rows;
mod table;
mod top_bar;
mod tree;
pub mod welcome;
pub mod window_frame;

pub use converter::Converter;
pub use dialogs::{Dialog, dialog, drop_target};
pub use export::ExportDialog;
pub use file_browser::FileBrowser;
pub use given::TranscriptDialog;
pub use notices::Notices;
pub use top_bar::top_bar;

/// What the views of a message remember between frames.
#[derive(Default)]
pub struct Views {
    pub list: list::List,
    pub tree: tree::Tree,
    pub detail: detail::Detail,
    pub source: source::Source,
    pub findings: findings::Findings,
}

impl Views {
    pub fn start_document(&mut self, is_reload: bool) {
        self.detail.start_document(is_reload);
        self.source.start_document(is_reload);
        self.findings.start_document();
    }
}

/// Lets a view react once to each change of the selection.
#[derive(Default)]
struct Seen(Option<u64>);

impl Seen {
    fn is_new(&mut self, revision: u64) -> bool {
        self.0.replace(revision) != Some(revision)
    }
}
