//! Finds what separates a table's cells, and tells a table from the bare edges of instance text.

use super::rows::{is_comment, split, stated_delimiter};
use super::{attributes, counted, ends::named_ends, header::has_digits_first};
use crate::formats::number::number;

const SAMPLE: usize = 50;

fn sample(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.trim().is_empty() && !is_comment(line.trim_start())).take(SAMPLE)
}

/// The sign that separates the cells of most lines. With `None`, white space does.
pub fn delimiter(text: &str) -> Option<char> {
    let unquoted = |line: &str| line.split('"').step_by(2).collect::<Vec<_>>().join("_");
    let sample: Vec<String> = sample(text).map(unquoted).collect();
    let separates = |&delimiter: &char| {
        let has = |line: &&String| {
            let line = line.split(" #").next().unwrap_or_default();
            line.trim().contains(delimiter) || line.matches(delimiter).count() > 1
        };
        let count = sample.iter().filter(has).count();
        // A tab may be mere spacing, so it must be on every line below the title.
        let mut body = sample.iter().skip_while(|line| !has(line));
        let steady = body.all(|line| has(&line));
        let fits = match delimiter {
            '\t' => steady && !sample.iter().any(|line| line.contains(",\t") || line.contains(";\t")),
            ',' => !sample.iter().filter(has).all(|line| has_only_decimal_commas(line)),
            _ => true,
        };
        fits && (2 * count > sample.len() || steady && count > 1)
    };
    stated_delimiter(text).or_else(|| ['\t', ';', ',', '|'].into_iter().find(separates))
}

/// `a b 1,5`, which is no row of two names.
fn has_only_decimal_commas(line: &str) -> bool {
    let words: Vec<_> = line.split_whitespace().collect();
    let is_fraction = |word: &&str| !word.ends_with(',') && !word.starts_with(',') && is_number(word);
    words.len() > 2 && words.iter().filter(|word| word.contains(',')).all(is_fraction)
}

fn is_number(word: &str) -> bool {
    number(&word.replace(',', ".")).is_some()
}

/// For a file with no keyword of instance text.
pub fn is_table(text: &str, name: Option<&str>) -> bool {
    let name = name.unwrap_or_default().to_ascii_lowercase();
    let has_arrow = || sample(text).any(has_arrow);
    match delimiter(text) {
        _ if attributes::is_list(text) => true,
        Some('\t') => name.ends_with(".csv") || name.ends_with(".tsv") || !has_arrow(),
        Some(_) => true,
        None => !has_arrow() && is_spaced_table(text),
    }
}

pub fn has_arrow(line: &str) -> bool {
    ["->", "<-", " -- "].iter().any(|arrow| line.contains(arrow))
}

/// Whether words between spaces are more than instance text's `a b 4`, or would be misread as that.
fn is_spaced_table(text: &str) -> bool {
    let head: String = sample(text).flat_map(|line| [line, "\n"]).collect();
    let Ok(rows) = split(&head, ' ') else { return false };
    let [first, rest @ ..] = &rows[..] else { return false };
    let has_header = rows.iter().take(5).enumerate().any(|(index, row)| {
        let below = &rows[index + 1..];
        let recurs = below.iter().any(|other| other.cells.iter().any(|cell| row.cells.contains(cell)));
        let tops_numbers = row.cells.len() > 2 && below.iter().all(|other| has_digits_first(other.cell(2)));
        let is_words = !row.cells.iter().any(|cell| has_digits_first(cell));
        is_words && !below.is_empty() && !recurs && (tops_numbers || named_ends(&row.cells).is_some())
    });
    let is_entry = |cell: &str| is_number(cell) || cell.eq_ignore_ascii_case("inf");
    let is_wide =
        rows.iter().all(|row| row.cells.len() > 3 && is_entry(row.cell(2)) && row.cells.len() == first.cells.len());
    let is_square = rows.len() > 1
        && rows.iter().zip(0..).all(|(row, index)| {
            row.cells.len() == rows.len()
                && (matches!(row.cell(index), "0" | "0.0" | "-1" | "inf")
                    || rows.len() == 3 && row.cells.iter().all(|cell| cell == "1" || cell == "0"))
                && row.cells.iter().all(|cell| is_entry(cell))
        });
    let has_fractions = rows.iter().any(|row| row.cell(2).contains(',') && is_number(row.cell(2)));
    let has_places =
        rows.iter().any(|row| row.cell(1).contains('.') && is_number(row.cell(1)) && !row.cell(0).contains('.'));
    let has_title = first.cells.len() == 1 && rest.last().is_some_and(|row| row.cells.len() > 1);
    let is_marked = text.starts_with('%');
    has_header
        || is_wide
        || is_square
        || has_fractions
        || has_places
        || has_title
        || is_marked
        || counted::may_start(text)
}
