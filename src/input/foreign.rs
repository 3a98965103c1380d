//! Formats that people try to open and that we do not read, with the way to an `.eml`.

#[derive(Debug)]
pub struct Foreign {
    magic: &'static [u8],
    pub name: &'static str,
    pub way_out: &'static str,
}

const SAVE_THE_ORIGINAL: &str =
    "Open the bounce in the mail program and save it as an .eml or .msg file, or copy its text and paste it.";
const UNPACK: &str = "Unpack it, then open the .eml files or the folder inside.";

/// Shares its magic number with Outlook messages, so it is known only after a look inside.
pub const OFFICE_DOCUMENT: Foreign = Foreign { magic: b"", name: "an Office document", way_out: SAVE_THE_ORIGINAL };

const FORMATS: &[Foreign] = &[
    Foreign {
        magic: b"!BDN",
        name: "an Outlook data file (PST or OST)",
        way_out: "Open it in Outlook and drag the bounces to a folder, or turn it into .eml files with “readpst -e”.",
    },
    Foreign {
        magic: b"\x78\x9F\x3E\x22",
        name: "a winmail.dat (TNEF) attachment",
        way_out: "Open the mail that it came with, saved as .eml, or ask the sender to forward the bounce as an attachment in HTML or plain text format.",
    },
    Foreign { magic: b"%PDF-", name: "a PDF document", way_out: SAVE_THE_ORIGINAL },
    Foreign { magic: b"{\\rtf", name: "a rich text (RTF) document", way_out: SAVE_THE_ORIGINAL },
    Foreign { magic: b"\x89PNG", name: "a PNG picture", way_out: SAVE_THE_ORIGINAL },
    Foreign { magic: b"\xFF\xD8\xFF", name: "a JPEG picture", way_out: SAVE_THE_ORIGINAL },
    Foreign { magic: b"7z\xBC\xAF", name: "a 7-Zip archive", way_out: UNPACK },
    Foreign { magic: b"Rar!\x1A", name: "a RAR archive", way_out: UNPACK },
];

pub fn identify(bytes: &[u8]) -> Option<&'static Foreign> {
    /// POSIX puts the magic number after the first file's name and attributes.
    const TAR_MAGIC_AT: usize = 257;
    const TAR: Foreign = Foreign { magic: b"ustar", name: "a tar archive", way_out: UNPACK };
    let is_tar = bytes
        .get(TAR_MAGIC_AT - 1..)
        .and_then(|rest| rest.strip_prefix(b"\0"))
        .is_some_and(|rest| rest.starts_with(TAR.magic));
    FORMATS.iter().find(|format| bytes.starts_with(format.magic)).or(is_tar.then_some(&TAR))
}

impl Foreign {
    #[cfg(feature = "gui")]
    pub fn may_hold_mail(&self) -> bool {
        self.way_out != SAVE_THE_ORIGINAL
    }
}
