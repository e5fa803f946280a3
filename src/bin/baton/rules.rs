//! The rules as flags, and in words.

use baton::{Handover, Pickups, Route, Rules};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::de::DeserializeOwned;

#[derive(clap::Args)]
#[command(next_help_heading = "Rules, in place of the file's own")]
pub struct RuleFlags {
    /// Where the data may change hands
    #[arg(long, value_name = "WHERE", value_parser = rule::<Handover>(["anywhere", "vertices"]))]
    handover: Option<Handover>,
    /// How often one agent may take the data
    #[arg(long, value_name = "HOW_OFTEN", value_parser = rule::<Pickups>(["once", "many"]))]
    pickups: Option<Pickups>,
    /// Whether the data must keep to the path
    #[arg(long, value_name = "KIND", value_parser = rule::<Route>(["fixed", "free"]))]
    route: Option<Route>,
}

/// A flag's values are spelled as in a file.
fn rule<T: DeserializeOwned + Clone + Send + Sync + 'static>(
    names: [&'static str; 2],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(names).try_map(|name| serde_json::from_value(name.into()))
}

impl RuleFlags {
    pub fn over(&self, mut rules: Rules) -> Rules {
        rules.handover = self.handover.unwrap_or(rules.handover);
        rules.pickups = self.pickups.unwrap_or(rules.pickups);
        rules.route = self.route.unwrap_or(rules.route);
        rules
    }
}

/// A line that names the rules, unless they are the defaults.
pub fn line(rules: Rules) -> String {
    let all = [
        (rules.handover == Handover::Vertices, "handovers at vertices only"),
        (rules.pickups == Pickups::Many, "many pickups"),
        (rules.route == Route::Free, "a free route"),
    ];
    let named = Vec::from_iter(all.into_iter().filter_map(|(holds, words)| holds.then_some(words)));
    if named.is_empty() { String::new() } else { format!("Rules: {}.\n", named.join(", ")) }
}
