//! Reads instance JSON in one pass, entry by entry, so that no copy of the document is ever held.

mod places;
mod write;

pub use places::{explain, locate};

use super::document::{Entries, check_version};
use super::draft::Draft;
use crate::model::Unit;
use crate::{Error, Result};
use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use std::{borrow::Cow, fmt};

const KEYS: [&str; 7] = ["baton", "vertices", "edges", "unit", "path", "agents", "rules"];
/// So many of the keys, from the first, must be there.
const REQUIRED: usize = 3;

#[derive(Deserialize)]
#[serde(transparent)]
struct Name<'a>(#[serde(borrow)] Cow<'a, str>);

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a vertex, with an id")]
struct VertexEntry<'a> {
    #[serde(borrow)]
    id: Name<'a>,
    x: Option<f64>,
    y: Option<f64>,
    label: Option<Name<'a>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an edge, with from, to and weight")]
struct EdgeEntry<'a> {
    #[serde(borrow)]
    from: Name<'a>,
    to: Name<'a>,
    weight: f64,
    #[serde(default)]
    one_way: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an agent, with id and at")]
struct AgentEntry<'a> {
    #[serde(borrow)]
    id: Name<'a>,
    at: Name<'a>,
    budget: Option<f64>,
}

pub fn read(text: &str) -> Result<Draft<'_>> {
    let mut reader = Reader { entries: Entries::new(), fault: None };
    let mut json = serde_json::Deserializer::from_str(text);
    let Err(error) = json.deserialize_map(&mut reader).and_then(|()| json.end()) else {
        return reader.entries.into_draft();
    };
    // Another version, or another kind of JSON, explains every other fault.
    match places::version(text) {
        Some(version) => version.map_or(Ok(()), check_version)?,
        None if error.is_data() => {
            return Err(Error::new("this JSON is not a Baton instance, since it has no \"baton\" field")
                .with_hint("an instance starts {\"baton\": 1, …; node-link JSON has \"nodes\" and \"links\""));
        }
        None => {}
    }
    Err(reader.fault.unwrap_or_else(|| places::explain(&error, text)))
}

struct Reader<'a> {
    entries: Entries<'a>,
    /// What stopped the reading, if it was not the JSON itself.
    fault: Option<Error>,
}

impl Reader<'_> {
    fn stop_on<T, E: de::Error>(&mut self, result: Result<T>) -> Result<T, E> {
        result.map_err(|fault| {
            self.fault = Some(fault);
            E::custom("")
        })
    }
}

impl<'a> Visitor<'a> for &mut Reader<'a> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an instance")
    }

    fn visit_map<M: MapAccess<'a>>(self, mut map: M) -> Result<(), M::Error> {
        let mut seen = [false; KEYS.len()];
        while let Some(Name(key)) = map.next_key()? {
            let Some(index) = KEYS.iter().position(|known| *known == key) else {
                return Err(de::Error::unknown_field(&key, &KEYS));
            };
            if std::mem::replace(&mut seen[index], true) {
                return Err(de::Error::duplicate_field(KEYS[index]));
            }
            match KEYS[index] {
                "baton" => self.stop_on(check_version(map.next_value()?))?,
                "unit" => {
                    let unit: Option<f64> = map.next_value()?;
                    self.entries.draft.unit = self.stop_on(unit.map(Unit::new).transpose())?;
                }
                "rules" => self.entries.draft.rules = map.next_value()?,
                key => map.next_value_seed(List { reader: self, key })?,
            }
        }
        let missing = seen[..REQUIRED].iter().position(|seen| !seen);
        missing.map_or(Ok(()), |index| Err(de::Error::missing_field(KEYS[index])))
    }
}

struct List<'r, 'a> {
    reader: &'r mut Reader<'a>,
    key: &'static str,
}

impl<'a> DeserializeSeed<'a> for List<'_, 'a> {
    type Value = ();

    fn deserialize<D: Deserializer<'a>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_seq(self)
    }
}

impl<'a> Visitor<'a> for List<'_, 'a> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a list")
    }

    fn visit_seq<S: SeqAccess<'a>>(self, mut list: S) -> Result<(), S::Error> {
        for index in 0.. {
            let entries = &mut self.reader.entries;
            let added = match self.key {
                "vertices" => list.next_element()?.map(|VertexEntry { id, x, y, label }| {
                    entries.vertex(index, id.0, [x, y], label.as_ref().map(|label| label.0.as_ref()))
                }),
                "edges" => list
                    .next_element()?
                    .map(|EdgeEntry { from, to, weight, one_way }| entries.edge([from.0, to.0], weight, one_way)),
                "agents" => {
                    list.next_element()?.map(|AgentEntry { id, at, budget }| entries.agent(&id.0, at.0, budget))
                }
                _ => list.next_element()?.map(|Name(name)| entries.path_vertex(name)).map(Ok),
            };
            let Some(added) = added else {
                entries.draft.unfinished |= index == 0 && matches!(self.key, "path" | "agents");
                break;
            };
            self.reader.stop_on(added)?;
        }
        Ok(())
    }
}
