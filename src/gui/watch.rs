//! Notices when the open file changes on disk.

use super::event::Event;
use super::jobs::Postbox;
use notify::{EventKind, RecommendedWatcher, RecursiveMode, Watcher};
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Watch {
    path: Option<PathBuf>,
    watcher: Option<RecommendedWatcher>,
}

impl Watch {
    pub fn follow(&mut self, path: Option<&Path>, postbox: Postbox<Event>) {
        if self.path.as_deref() != path {
            self.path = path.map(Path::to_owned);
            // Without a watcher, the file is just not reloaded.
            self.watcher = path.and_then(|path| watcher(path, postbox));
        }
    }
}

/// Watches the folder, because an editor that saves by rename replaces the file itself.
fn watcher(path: &Path, postbox: Postbox<Event>) -> Option<RecommendedWatcher> {
    let path = path.canonicalize().ok()?;
    let name = path.file_name()?.to_owned();
    let mut watcher = notify::recommended_watcher(move |event: notify::Result<notify::Event>| {
        let is_change = |event: &notify::Event| {
            !matches!(event.kind, EventKind::Access(_) | EventKind::Modify(notify::event::ModifyKind::Metadata(_)))
        };
        if event.is_ok_and(|event| {
            is_change(&event) && event.paths.iter().any(|changed| changed.file_name() == Some(&name))
        }) {
            postbox.send(Event::FileChanged);
        }
    })
    .ok()?;
    watcher.watch(path.parent()?, RecursiveMode::NonRecursive).ok()?;
    Some(watcher)
}
