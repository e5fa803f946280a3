//! Reading and writing instances and other people's graph files.
//!
//! [`decode`] turns bytes into text, [`detect`] names the format, that format's reader fills a [`draft::Draft`], and
//! the draft becomes an [`Instance`].

mod coordinates;
mod decode;
mod detect;
mod dimacs;
mod document;
mod draft;
mod info;
mod json;
mod limits;
mod markup;
mod merge;
mod names;
mod number;
mod question;
mod table;
mod text;
mod tntp;
mod weight;
mod write;

pub use document::{Document, DocumentAgent, DocumentEdge, DocumentVertex};
pub use info::Info;
#[cfg(feature = "wasm")]
pub(crate) use write::unwritable;

use crate::model::Unit;
use crate::words::{cite, counted, quote};
use crate::{Error, Instance, Result};
use serde::{Deserialize, Serialize};

/// A kind of file that Baton reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// Instance JSON.
    Json,
    /// Instance text.
    Text,
    /// A table with one edge a row.
    Csv,
    /// The numbers of vertices and edges, and then one edge a row.
    Counted,
    /// An adjacency or distance matrix.
    Matrix,
    /// A DIMACS shortest-path graph (`.gr`).
    Dimacs,
    /// A TNTP road network (`_net.tntp`).
    Tntp,
    /// GraphML.
    Graphml,
    /// Gephi's GEXF.
    Gexf,
    /// The Graph Modelling Language.
    Gml,
    /// Graphviz DOT.
    Dot,
    /// JSON with lists of nodes and links, as d3 and NetworkX write it.
    NodeLink,
}

/// How to read a file.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The file's name. Errors repeat it, and its extension settles what the content leaves open.
    pub name: Option<String>,
    /// The column that holds the weights, by its name or its number from 1. With `none`, every weight is 1.
    pub weight: Option<String>,
    /// The unit that weights are rounded to, in place of the file's own or the inferred one.
    pub unit: Option<f64>,
    /// Keeps the arcs of other people's formats one-way. Baton's own formats always keep their directions.
    pub keep_directions: bool,
    /// What a table holds: `edges`, `matrix`, `counted` or `sections`.
    pub table: Option<String>,
    /// Whether a table's first row is a header: `yes` or `no`.
    pub header: Option<String>,
    /// The two columns of a table that hold the ends, by name or by number from 1, such as `2,3`.
    pub ends: Option<String>,
    /// A table's decimal sign: `point` or `comma`.
    pub decimal: Option<String>,
    /// The code page of a file that is not Unicode, from `windows-1250` to `windows-1257`.
    pub encoding: Option<String>,
    /// The bytes of a companion file that places the vertices, such as a TNTP node file.
    #[serde(skip)]
    pub coordinates: Option<Vec<u8>>,
}

/// An instance, and what was decided while reading it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Import {
    /// What was read.
    pub instance: Instance,
    /// The format that was recognised.
    pub format: Format,
    /// The column that gave the weights, where the format offers a choice.
    pub weight: Option<String>,
    /// The columns that could give the weights.
    pub weight_columns: Vec<String>,
    /// The code page that was used, if the file is not Unicode.
    pub encoding: Option<String>,
    /// Whether the file lists its path or its agents as empty, as a saved unfinished drawing does.
    pub unfinished: bool,
    /// One sentence for each way in which the instance differs from the file.
    pub notices: Vec<String>,
}

impl Instance {
    /// Reads a file, recognising its format and encoding from the content.
    ///
    /// ```
    /// let import = baton::Instance::read(b"from,to,km\ns,a,0.1\na,t,0.2", &Default::default())?;
    /// assert_eq!(import.format, baton::Format::Csv);
    /// assert_eq!(import.instance.info().total_weight, 0.3);
    /// # Ok::<(), baton::Error>(())
    /// ```
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Import> {
        read(bytes, options).map_err(|error| match &options.name {
            Some(name) => error.in_file(name),
            None => error,
        })
    }
}

impl Error {
    /// Adds the line and column to a later error about the path, the agents or the rules, such as a broken path,
    /// given the file that the instance was read from.
    #[doc(hidden)]
    pub fn located_in(self, bytes: &[u8]) -> Self {
        let Ok((text, _)) = decode::decode(bytes) else { return self };
        match detect::detect(&text, None) {
            Ok(Format::Json) => json::locate(self, &text),
            Ok(Format::Text) => text::locate(self, &text),
            _ => self,
        }
    }
}

fn read(bytes: &[u8], options: &ReadOptions) -> Result<Import> {
    limits::BYTES.check(bytes.len())?;
    let (text, code_page) = decode::decode_as(bytes, options.encoding.as_deref())?;
    let format = detect::settle(detect::detect(&text, options.name.as_deref())?, &text, options)?;
    // A fault in an option has no place in the file.
    let unit = options.unit.map(Unit::new).transpose()?;
    let locate = |error| if format == Format::Json { json::locate(error, &text) } else { error };
    let mut draft = match format {
        Format::Csv | Format::Counted | Format::Matrix => table::read(&text, options),
        Format::Tntp => tntp::read(&text, options),
        Format::Graphml => markup::graphml::read(&text, options),
        Format::Gexf => markup::gexf::read(&text, options),
        Format::Gml => markup::gml::read(&text, options),
        Format::Dot => markup::dot::read(&text, options),
        Format::NodeLink => markup::node_link::read(&text, options),
        _ if options.weight.as_ref().is_some_and(|name| name != "weight") => {
            let error = Error::new("this format gives each edge one weight, so there is none to choose");
            Err(error.with_hint("leave out --weight").in_field("weight"))
        }
        Format::Json => json::read(&text),
        Format::Text => text::read(&text),
        Format::Dimacs => dimacs::read(&text),
    }
    .map_err(locate)?;
    if let Some(bytes) = &options.coordinates {
        coordinates::place(&mut draft, bytes).map_err(|error| error.in_file("the file of coordinates"))?;
    }
    draft.unit = unit.or(draft.unit);
    let mut import = draft.finish(options.keep_directions).map_err(locate)?;
    if code_page.is_some() && options.encoding.is_none() {
        import.notices.push(decode::GUESSED.to_owned());
    }
    import.encoding = code_page.map(str::to_owned);
    Ok(import)
}

/// A file's text, as its reader saw it.
#[cfg(feature = "wasm")]
pub(crate) fn decoded(bytes: &[u8], encoding: Option<&str>) -> Result<String> {
    Ok(decode::decode_as(bytes, encoding)?.0.replace("\r\n", "\n"))
}
