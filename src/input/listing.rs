//! The files that an input stands for. What a folder leaves out is listed too, with the reason.

use super::{InputError, LeftOut, Origin, Unreadable};
use rayon::prelude::*;
use std::fs::DirEntry;
use std::io;
use std::path::{Path, PathBuf};

#[derive(Clone)]
pub struct Listed {
    pub origin: Origin,
    /// 0 where it is not known.
    pub size: u64,
}

pub fn list(origin: &Origin) -> Vec<Result<Listed, InputError>> {
    let alone = |size| vec![Ok(Listed { origin: origin.clone(), size })];
    match origin {
        Origin::StandardInput | Origin::Member(_) => alone(0),
        Origin::Memory { bytes, .. } => alone(bytes.len() as u64),
        Origin::Path(path) => match std::fs::metadata(path) {
            Err(error) => vec![Err(origin.error(error))],
            Ok(metadata) if metadata.is_dir() => {
                let mut files = list_folder(path);
                if files.iter().all(|file| file.as_ref().is_err_and(InputError::is_left_out)) {
                    files.push(Err(origin.error(Unreadable::EmptyFolder)));
                }
                files
            }
            Ok(metadata) => alone(metadata.len()),
        },
    }
}

fn list_folder(folder: &Path) -> Vec<Result<Listed, InputError>> {
    let unreadable = |error: io::Error| Err(Origin::Path(folder.into()).error(error));
    let (mut entries, mut found) = (Vec::new(), Vec::new());
    match std::fs::read_dir(folder) {
        Ok(unsorted) => unsorted.for_each(|entry| match entry {
            Ok(entry) => entries.push((entry.path(), entry)),
            Err(error) => found.push(unreadable(error)),
        }),
        Err(error) => found.push(unreadable(error)),
    }
    // Comparing whole paths as bytes sorts siblings by name, without splitting them each time.
    entries.sort_unstable_by(|one, other| one.0.as_os_str().cmp(other.0.as_os_str()));
    let children = Vec::from_par_iter(entries.into_par_iter().map(|(path, entry)| child(path, &entry)));
    for child in children {
        match child {
            Child::File(Err(error)) if is_empty_folder(&error) => {}
            Child::File(file) => found.push(file),
            Child::Folder(path) => found.extend(list_folder(&path)),
        }
    }
    found
}

enum Child {
    File(Result<Listed, InputError>),
    Folder(PathBuf),
}

fn child(path: PathBuf, entry: &DirEntry) -> Child {
    let is_folder = entry.file_type().is_ok_and(|kind| kind.is_dir());
    let left_out = if is_folder { folder_left_out(&path) } else { file_left_out(&path) };
    match left_out {
        Some(why) => Child::File(Err(Origin::Path(path.into()).error(Unreadable::LeftOut(why)))),
        None if is_folder => Child::Folder(path),
        None => Child::File(measured(&path, entry)),
    }
}

/// Whether `path` is read along with a folder above it that `is_input` accepts.
#[cfg(feature = "gui")]
pub fn is_listed_by(path: &Path, is_input: impl Fn(&Path) -> bool) -> bool {
    let Some(depth) = path.ancestors().skip(1).position(is_input) else { return false };
    file_left_out(path).is_none() && path.ancestors().skip(1).take(depth).all(|above| folder_left_out(above).is_none())
}

/// A Maildir's `tmp` is nearly always empty, and then nothing is left out.
fn is_empty_folder(error: &InputError) -> bool {
    error.is_left_out() && std::fs::read_dir(&error.name).is_ok_and(|mut entries| entries.next().is_none())
}

/// By the folder's entry, which spares Unix the walk along the path, and Windows the opening of the file.
fn measured(path: &Path, entry: &DirEntry) -> Result<Listed, InputError> {
    let origin = Origin::Path(path.into());
    match entry.metadata().and_then(|own| if own.is_symlink() { std::fs::metadata(path) } else { Ok(own) }) {
        Ok(metadata) if metadata.is_file() => Ok(Listed { origin, size: metadata.len() }),
        Ok(metadata) if metadata.is_dir() => Err(origin.error(Unreadable::LeftOut(LeftOut::LinkedFolder))),
        Ok(_) => Err(origin.error(Unreadable::LeftOut(LeftOut::NoFile))),
        Err(error) => Err(origin.error(error)),
    }
}

fn folder_left_out(path: &Path) -> Option<LeftOut> {
    let name = path.file_name()?.to_string_lossy();
    // Maildir++ folders are hidden by name.
    if name.starts_with('.') && !path.join("cur").is_dir() {
        return Some(LeftOut::Hidden);
    }
    (name == "tmp" && path.with_file_name("cur").is_dir()).then_some(LeftOut::Unfinished)
}

/// By its name in an archive.
pub fn entry_left_out(name: &str) -> Option<LeftOut> {
    if name.starts_with("__MACOSX/") { Some(LeftOut::Hidden) } else { file_left_out(Path::new(name)) }
}

/// By the exact names that mail stores and file managers use, since a user's own file may start the same way.
fn file_left_out(path: &Path) -> Option<LeftOut> {
    const NAMES: &[&str] = &[
        "subscriptions",
        "maildirsize",
        "maildirfolder",
        "courierimapuiddb",
        "courierimapsubscribed",
        "courierimapacl",
        "dovecot-uidlist",
        "dovecot-keywords",
        "dovecot-acl",
        "dovecot-acl-list",
        "dovecot.mailbox.log",
        "table_of_contents",
        "Thumbs.db",
        "desktop.ini",
    ];
    const PREFIXES: &[&str] = &["dovecot.index", "dovecot.list.index", "dovecot-uidvalidity"];
    const SUFFIXES: &[&str] = &[".msf", ".plist", ".emlxpart"];
    let name = path.file_name()?.to_string_lossy();
    let is_index = NAMES.contains(&&*name)
        || PREFIXES.iter().any(|prefix| name.starts_with(prefix))
        || SUFFIXES.iter().any(|suffix| name.ends_with(suffix));
    if name.starts_with('.') { Some(LeftOut::Hidden) } else { is_index.then_some(LeftOut::Index) }
}
