//! Takes files that are dragged or copied on Windows. winit takes paths only, and Outlook offers none.

#![allow(unsafe_code)]

use super::offer::{self, Described};
use crate::input::{InputError, Origin, Unreadable};
use crate::limits::{Limit, MESSAGE_BYTES};
use std::cell::Cell;
use windows::Win32::Foundation::{E_FAIL, HWND, POINTL};
use windows::Win32::System::Com::StructuredStorage::{
    CreateILockBytesOnHGlobal, IStorage, StgCreateDocfileOnILockBytes,
};
use windows::Win32::System::Com::*;
use windows::Win32::System::DataExchange::RegisterClipboardFormatW;
use windows::Win32::System::Memory::{GlobalLock, GlobalSize, GlobalUnlock};
use windows::Win32::System::Ole::*;
use windows::Win32::System::SystemServices::MODIFIERKEYS_FLAGS;
use windows_core::{PCWSTR, Ref, Result, implement, w};

pub type Taken = Vec<std::result::Result<Origin, InputError>>;

pub enum Drag {
    Hovers(bool),
    Dropped(Taken),
}

/// Call on the window's thread, for a window that is no drop target yet.
pub fn accept_drops(window: isize, tell: impl Fn(Drag) + 'static) -> Result<()> {
    let target: IDropTarget = Target { tell: Box::new(tell), effect: Cell::new(DROPEFFECT_NONE) }.into();
    // SAFETY: OLE checks the handle, and keeps its own reference to the target.
    unsafe { OleInitialize(None).and_then(|()| RegisterDragDrop(HWND(window as _), &target)) }
}

/// Call on the window's thread, after `accept_drops`.
pub fn copied_files() -> Taken {
    // SAFETY: it takes no arguments.
    unsafe { OleGetClipboard() }.map(|data| take(&data)).unwrap_or_default()
}

fn registered(name: PCWSTR) -> u16 {
    // SAFETY: the name is a literal that ends in NUL.
    unsafe { RegisterClipboardFormatW(name) as u16 }
}

fn format(kind: u16, index: i32, media: i32) -> FORMATETC {
    FORMATETC { cfFormat: kind, dwAspect: DVASPECT_CONTENT.0, lindex: index, tymed: media as u32, ..Default::default() }
}

/// The paths, and the names of files whose content comes on request.
fn lists() -> [FORMATETC; 2] {
    [CF_HDROP.0, registered(w!("FileGroupDescriptorW"))].map(|kind| format(kind, -1, TYMED_HGLOBAL.0))
}

fn take(data: &IDataObject) -> Taken {
    let [paths, descriptors] = lists();
    if let Ok(list) = bytes(data, &paths) {
        return offer::listed_paths(&list).into_iter().map(|path| Ok(Origin::Path(path.into()))).collect();
    }
    let content = |(index, Described { name, size }): (i32, Described)| {
        // Outlook gives a message as a storage, and an attachment as a stream.
        let wanted =
            format(registered(w!("FileContents")), index, TYMED_ISTORAGE.0 | TYMED_ISTREAM.0 | TYMED_HGLOBAL.0);
        let cause = match bytes_of_file(data, &wanted, size) {
            Ok(bytes) if bytes.len() <= MESSAGE_BYTES => return Ok(Origin::memory(&name, &bytes)),
            Ok(_) => Limit::MessageSize.into(),
            Err(error) => Unreadable::Io(std::io::Error::other(error)),
        };
        Err(InputError { name, cause })
    };
    (0..).zip(offer::described_files(&bytes(data, &descriptors).unwrap_or_default())).map(content).collect()
}

fn bytes(data: &IDataObject, wanted: &FORMATETC) -> Result<Vec<u8>> {
    bytes_of_file(data, wanted, None)
}

/// At most one byte more than a message may have.
fn bytes_of_file(data: &IDataObject, wanted: &FORMATETC, size: Option<usize>) -> Result<Vec<u8>> {
    // SAFETY: `tymed` says which member of the union is set. The medium is released once, after it has been copied.
    unsafe {
        let mut medium = data.GetData(wanted)?;
        let bytes = match TYMED(medium.tymed as i32) {
            TYMED_ISTORAGE => medium.u.pstg.as_ref().ok_or(E_FAIL.into()).and_then(storage_bytes),
            TYMED_ISTREAM => medium.u.pstm.as_ref().ok_or(E_FAIL.into()).and_then(stream_bytes),
            TYMED_HGLOBAL => {
                let (start, length) = (GlobalLock(medium.u.hGlobal).cast::<u8>(), GlobalSize(medium.u.hGlobal));
                let length = length.min(size.unwrap_or(usize::MAX)).min(MESSAGE_BYTES + 1);
                let copy = (!start.is_null()).then(|| std::slice::from_raw_parts(start, length).to_vec());
                let _still_locked = GlobalUnlock(medium.u.hGlobal);
                copy.ok_or(E_FAIL.into())
            }
            _ => Err(E_FAIL.into()),
        };
        ReleaseStgMedium(&mut medium);
        bytes
    }
}

/// `fill` gets a buffer and the offset so far, and says how much it has put in.
fn read_all(fill: impl Fn(&mut [u8], u64) -> Result<u32>) -> Result<Vec<u8>> {
    let (mut bytes, mut buffer) = (Vec::new(), vec![0; 1 << 16]);
    while let (length @ 1.., ..=MESSAGE_BYTES) = (fill(&mut buffer, bytes.len() as u64)?, bytes.len()) {
        bytes.extend(buffer.iter().take(length as usize));
    }
    Ok(bytes)
}

fn stream_bytes(stream: &IStream) -> Result<Vec<u8>> {
    // SAFETY: each read is given the length of its buffer.
    unsafe {
        // The position may stand at the end, and some streams cannot seek.
        let _ = stream.Seek(0, STREAM_SEEK_SET, None);
        read_all(|buffer, _| {
            let mut length = 0;
            stream.Read(buffer.as_mut_ptr().cast(), buffer.len() as u32, Some(&mut length)).map(|| length)
        })
    }
}

/// As the compound file that Outlook would have saved, made in memory.
fn storage_bytes(storage: &IStorage) -> Result<Vec<u8>> {
    // SAFETY: the interfaces count their references, and each read is given the length of its buffer.
    unsafe {
        let memory = CreateILockBytesOnHGlobal(None, true)?;
        let file = StgCreateDocfileOnILockBytes(&memory, STGM_CREATE | STGM_READWRITE | STGM_SHARE_EXCLUSIVE, 0)?;
        storage.CopyTo(None, None, &file)?;
        file.Commit(STGC_DEFAULT.0 as u32)?;
        let mut stat = STATSTG::default();
        memory.Stat(&mut stat, STATFLAG_NONAME.0 as u32)?;
        read_all(|buffer, offset| {
            let length = stat.cbSize.saturating_sub(offset).min(buffer.len() as u64) as u32;
            memory.ReadAt(offset, buffer.as_mut_ptr().cast(), length, None).map(|()| length)
        })
    }
}

#[implement(IDropTarget)]
struct Target {
    tell: Box<dyn Fn(Drag)>,
    /// Never a move, which would take the message out of its folder.
    effect: Cell<DROPEFFECT>,
}

impl Target {
    fn answer(&self, effect: *mut DROPEFFECT) -> Result<()> {
        // SAFETY: OLE passes a valid place for the answer.
        unsafe { effect.write(self.effect.get()) };
        Ok(())
    }
}

impl IDropTarget_Impl for Target_Impl {
    fn DragEnter(
        &self,
        data: Ref<IDataObject>,
        _: MODIFIERKEYS_FLAGS,
        _: &POINTL,
        effect: *mut DROPEFFECT,
    ) -> Result<()> {
        // SAFETY: the format lives through the call.
        let has_files =
            data.as_ref().is_some_and(|data| lists().iter().any(|list| unsafe { data.QueryGetData(list) }.0 == 0));
        self.effect.set(if has_files { DROPEFFECT_COPY } else { DROPEFFECT_NONE });
        (self.tell)(Drag::Hovers(has_files));
        self.answer(effect)
    }

    fn DragOver(&self, _: MODIFIERKEYS_FLAGS, _: &POINTL, effect: *mut DROPEFFECT) -> Result<()> {
        self.answer(effect)
    }

    fn DragLeave(&self) -> Result<()> {
        (self.tell)(Drag::Hovers(false));
        Ok(())
    }

    fn Drop(&self, data: Ref<IDataObject>, _: MODIFIERKEYS_FLAGS, _: &POINTL, effect: *mut DROPEFFECT) -> Result<()> {
        (self.tell)(Drag::Hovers(false));
        (self.tell)(Drag::Dropped(data.as_ref().map(take).unwrap_or_default()));
        self.answer(effect)
    }
}
