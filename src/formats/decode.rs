//! The one place where bytes become text.

use crate::{Error, Result};
use std::borrow::Cow;

/// What Windows-1252 has at 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The text, with no byte order mark and with a line feed in every line end, and a notice if the encoding was guessed.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>)> {
    let mut notice = None;
    let mut text = match bytes {
        [0x1f, 0x8b, ..] => return Err(Error::new("this file is compressed").with_hint("unpack it with gunzip first")),
        [b'P', b'K', 3, 4, ..] => {
            return Err(Error::new("this is a zip archive or a spreadsheet")
                .with_hint("unpack the archive, or save the sheet as CSV"));
        }
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        [1..=255, 0, 1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0, 1..=255, 0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            std::str::from_utf8(bytes).map(Cow::Borrowed).unwrap_or_else(|_| {
                notice = Some("The file is not UTF-8, so it was read as Windows-1252.".to_owned());
                bytes.iter().map(|&byte| windows_1252(byte)).collect()
            })
        }
    };
    if text.contains('\0') {
        return Err(not_text());
    }
    if text.match_indices('\r').any(|(at, _)| text.as_bytes().get(at + 1) != Some(&b'\n')) {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into();
    }
    Ok((text, notice))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>> {
    let (pairs, []) = bytes.as_chunks() else { return Err(not_text()) };
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).collect::<Result<_, _>>().map_err(|_| not_text())
}

fn windows_1252(byte: u8) -> char {
    let special = (0x80..0xa0).contains(&byte).then(|| WINDOWS_1252.chars().nth(usize::from(byte - 0x80)));
    special.flatten().unwrap_or(char::from(byte))
}

fn not_text() -> Error {
    Error::new("this is not a text file").with_hint("save the graph as text, in UTF-8")
}
