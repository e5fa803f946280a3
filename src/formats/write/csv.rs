//! Writes an edge list.

use crate::Instance;
use std::fmt::{self, Write};

pub fn write(instance: &Instance, out: &mut String) -> fmt::Result {
    out.push_str("from,to,weight\n");
    instance.links().try_for_each(|([from, to], weight)| writeln!(out, "{},{},{weight}", cell(from), cell(to)))
}

/// Whether a spreadsheet could run the name. One that looks guarded already is guarded again, so names stay distinct.
pub fn needs_guard(name: &str) -> bool {
    let start = name.trim_start_matches(|letter: char| letter == '\'' || letter.is_whitespace());
    let is_negative_number = name.strip_prefix('-').is_some_and(|digits| digits.parse::<u64>().is_ok());
    start.starts_with(['=', '+', '-', '@']) && !is_negative_number
}

/// Always in quotes, so that no reader takes a name for a comment or splits it at another separator.
fn cell(name: &str) -> String {
    format!("\"{}{}\"", if needs_guard(name) { "'" } else { "" }, name.replace('"', "\"\""))
}
