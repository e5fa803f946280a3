//! Reading what `baton solve --json`, `baton decide --json` or another program claims.

use crate::{Error, Result};
use serde::Deserialize;
use serde::de::DeserializeOwned;

const HINT: &str = "give the output of `baton solve --json` or `baton decide --json`";

pub enum Claims {
    Results(Results),
    Decision(Decision),
}

#[derive(Deserialize)]
#[serde(expecting = "an object with a list of results")]
pub struct Results {
    pub length: Option<f64>,
    pub results: Vec<Claim>,
}

#[derive(Deserialize)]
#[serde(expecting = "a result with a range and legs")]
pub struct Claim {
    pub algorithm: Option<String>,
    pub range: f64,
    pub lower_bound: Option<f64>,
    pub proven: Option<bool>,
    pub certificate: Option<Certificate>,
    pub route: Option<Vec<String>>,
    pub legs: Vec<Leg>,
}

#[derive(Deserialize)]
pub struct Decision {
    pub feasible: Option<bool>,
    pub scale: Option<[u64; 2]>,
    pub proven: Option<bool>,
    pub lower_bound: Option<[u64; 2]>,
    pub reach: Option<f64>,
    pub route: Option<Vec<String>>,
    pub legs: Vec<Leg>,
}

#[derive(Deserialize)]
#[serde(expecting = "a certificate with an energy, marks and agents")]
pub struct Certificate {
    pub energy: f64,
    pub marks: Vec<f64>,
    pub agents: Vec<String>,
}

#[derive(Deserialize)]
#[serde(expecting = "a leg with an agent, from and to")]
pub struct Leg {
    pub agent: String,
    pub from: f64,
    pub to: f64,
    pub approach: Option<f64>,
}

pub fn read(text: &str) -> Result<Claims> {
    let text = text.trim_start_matches('\u{feff}');
    let outline: serde_json::Value = parse(text)?;
    if outline.get("feasible").is_some() && outline.get("results").is_none() {
        return parse(text).map(Claims::Decision);
    }
    let claims: Results = parse(text)?;
    if claims.results.is_empty() {
        return Err(Error::new("there are no results to check").in_field("results").with_hint(HINT));
    }
    Ok(Claims::Results(claims))
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or("");
        let column = line.char_indices().take_while(|(byte, _)| *byte < error.column()).count();
        Error::new(format!("the results cannot be read: {cause}"))
            .at_line(error.line().max(1))
            .at_column(column.max(1))
            .with_hint(HINT)
    })
}
