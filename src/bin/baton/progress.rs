//! Drives a job, with a bar on standard error if that is a terminal.

use baton::{Job, Run};
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{self, IsTerminal};

/// Work that ends within this many milliseconds gets no bar, which would only flicker.
const QUIET_START: f64 = 300.0;
const SLICE: f64 = 100.0;
const TICKS: u64 = 1000;

pub fn finish(mut job: Job, name: &str) -> baton::Result<Run> {
    if io::stderr().is_terminal() && !job.advance(QUIET_START) {
        let style = ProgressStyle::with_template("{prefix} {bar:24} {percent:>3}% {elapsed:>3}  {wide_msg}");
        let bar =
            ProgressBar::new(TICKS).with_style(style.expect("the template is sound")).with_prefix(name.to_owned());
        while !job.advance(SLICE) {
            let progress = job.progress();
            let values = [("best", progress.best), ("lower bound", progress.lower_bound)];
            let known = values.into_iter().filter_map(|(word, value)| Some(format!("{word} {}", value?)));
            bar.set_position((progress.fraction * TICKS as f64) as u64);
            bar.set_message(Vec::from_iter(known).join(", "));
        }
        bar.finish_and_clear();
    }
    job.finish()
}
