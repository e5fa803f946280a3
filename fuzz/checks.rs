//! What the targets check, beyond the absence of panics and hangs.

use baton::{Format, Instance, ReadOptions};
use libfuzzer_sys::Corpus;

/// Whatever is read can be written and read again. An input that turns into another format leaves the corpus.
pub fn read(bytes: &[u8], format: &str) -> Corpus {
    let mut options = ReadOptions::default();
    options.keep_directions = bytes.len() % 2 == 1;
    let Ok(import) = Instance::read(bytes, &options) else { return Corpus::Keep };
    let (instance, info) = (&import.instance, import.instance.info());
    if format!("{:?}", import.format) != format || info.vertices > 1000 {
        return Corpus::Reject;
    }
    options.keep_directions = true;
    for format in [Format::Json, Format::Text, Format::Graphml, Format::Dot] {
        let Some(text) = instance.write(format).ok().filter(|_| info.vertices > 0) else { continue };
        let again = Instance::read(text.as_bytes(), &options).unwrap_or_else(|error| panic!("{error}\n{text}"));
        let again = again.instance.info();
        assert_eq!((again.vertices, again.placed_vertices), (info.vertices, info.placed_vertices), "{text}");
    }
    Corpus::Keep
}

pub fn coordinates(bytes: &[u8]) {
    let mut options = ReadOptions::default();
    options.coordinates = Some(bytes.to_vec());
    let _ = Instance::read(include_bytes!("../tests/fixtures/square.gr"), &options);
}

/// Revises the input to say what its first half says, as after an edit of the picture.
pub fn revise(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let half = String::from_iter(text.split_inclusive('\n').take(text.lines().count().div_ceil(2)));
    let Ok(edited) = Instance::from_edited_text(&half, &[]) else { return };
    let revised = edited.instance.revise_text(&text, true);
    let again = Instance::from_edited_text(&revised, &[]).unwrap_or_else(|error| panic!("{error}\n{revised}"));
    assert_eq!(again.instance.info().edges, edited.instance.info().edges, "{revised}");
    let _ = Instance::from_edited_text(&text, &[edited.instance]);
}
