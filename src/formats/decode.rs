//! The one place where bytes become text.

use super::cite;
use crate::{Error, Result};
use std::borrow::Cow;
use yore::CodePage;
use yore::code_pages::{CP1250, CP1251, CP1252, CP1253, CP1254, CP1255, CP1256, CP1257};

pub const GUESSED: &str =
    "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, choose another encoding.";

const CODE_PAGES: [(&str, &dyn CodePage); 8] = [
    ("windows-1250", &CP1250),
    ("windows-1251", &CP1251),
    ("windows-1252", &CP1252),
    ("windows-1253", &CP1253),
    ("windows-1254", &CP1254),
    ("windows-1255", &CP1255),
    ("windows-1256", &CP1256),
    ("windows-1257", &CP1257),
];

pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<&'static str>)> {
    decode_as(bytes, None)
}

/// The text, with no byte order mark and with a line feed in every line end, and the code page if it is not Unicode.
pub fn decode_as<'a>(bytes: &'a [u8], encoding: Option<&str>) -> Result<(Cow<'a, str>, Option<&'static str>)> {
    let wanted = encoding.unwrap_or("windows-1252");
    let (name, page) = CODE_PAGES.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted)).ok_or_else(|| {
        Error::new(format!("{} is not a code page that Baton knows", cite(wanted)))
            .with_hint("use one from windows-1250 to windows-1257; UTF-8 and UTF-16 need no option")
            .in_field("encoding")
    })?;
    let mut code_page = None;
    let mut text = match bytes {
        [0x1f, 0x8b, ..] => return Err(Error::new("this file is compressed").with_hint("unpack it with gunzip first")),
        [b'P', b'K', 3, 4, ..] => {
            return Err(Error::new("this is a zip archive or a spreadsheet")
                .with_hint("unpack the archive, or save the sheet as CSV"));
        }
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(Error::new("this is a spreadsheet's own format").with_hint("save the sheet as CSV"));
        }
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        [1..=255, 0, 1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0, 1..=255, 0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            std::str::from_utf8(bytes).map(Cow::Borrowed).unwrap_or_else(|_| {
                code_page = Some(name);
                page.decode_lossy(bytes)
            })
        }
    };
    if text.contains('\0') {
        return Err(not_text());
    }
    if text.match_indices('\r').any(|(at, _)| text.as_bytes().get(at + 1) != Some(&b'\n')) {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into();
    }
    Ok((text, code_page))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>> {
    let (pairs, []) = bytes.as_chunks() else { return Err(not_text()) };
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).collect::<Result<_, _>>().map_err(|_| not_text())
}

fn not_text() -> Error {
    Error::new("this is not a text file").with_hint("save the graph as text, in UTF-8")
}
