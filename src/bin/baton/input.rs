//! FILE and the options that every command takes with it.

use crate::failure::{Failure, Result};
use crate::output::tell;
use crate::rules::RuleFlags;
use baton::{Import, Instance, ReadOptions};
use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Input {
    /// Instance JSON, instance text, a CSV edge list, GraphML, GEXF, GML, DOT, node-link JSON, a DIMACS .gr or a TNTP network; - is standard input
    file: PathBuf,
    #[command(flatten)]
    staging: Staging,
    #[command(flatten)]
    rules: RuleFlags,
    #[command(flatten)]
    reading: Reading,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Path and agents, in place of the file's own")]
struct Staging {
    /// The path's vertices, by id or label. Put a name that has a comma in double quotes
    #[arg(long, value_name = "V,V,…", conflicts_with_all = ["source", "target"])]
    path: Option<String>,
    /// Take a shortest path from this vertex
    #[arg(long, value_name = "V", requires = "target", allow_negative_numbers = true)]
    source: Option<String>,
    /// Take a shortest path to this vertex
    #[arg(long, value_name = "V", requires = "source", allow_negative_numbers = true)]
    target: Option<String>,
    /// Where the agents q1, q2, … start
    #[arg(long, value_name = "V,V,…", conflicts_with_all = ["random_agents", "seed"])]
    agents: Option<String>,
    /// Put K agents on random vertices that can reach the path's start
    #[arg(long, value_name = "K")]
    random_agents: Option<usize>,
    /// The same seed gives the same random agents
    #[arg(long, value_name = "N", default_value_t = 1, requires = "random_agents")]
    seed: u64,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reading FILE")]
struct Reading {
    /// The column of weights, by name or by number from 1; "none" makes every weight 1
    #[arg(long, value_name = "NAME")]
    weight: Option<String>,
    /// Round weights to multiples of this
    #[arg(long, value_name = "U", allow_negative_numbers = true)]
    unit: Option<f64>,
    /// Keep the file's arcs one-way. Baton's own formats always do
    #[arg(long)]
    keep_directions: bool,
    /// What a table holds, if that is in doubt
    #[arg(long, value_name = "KIND", value_parser = ["edges", "matrix", "counted", "sections"])]
    table: Option<String>,
    /// Whether a table's first row is a header
    #[arg(long, value_name = "ANSWER", value_parser = ["yes", "no"])]
    header: Option<String>,
    /// The two columns that hold an edge's ends, by name or by number from 1
    #[arg(long, value_name = "A,B")]
    ends: Option<String>,
    /// A table's decimal sign
    #[arg(long, value_name = "SIGN", value_parser = ["point", "comma"])]
    decimal: Option<String>,
    /// The code page of a file that is not Unicode, from windows-1250 to windows-1257
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Place the vertices from a TNTP node file, a DIMACS .co file or a table of id, x and y
    #[arg(long, value_name = "FILE")]
    coordinates: Option<PathBuf>,
}

impl Input {
    pub fn name(&self) -> String {
        name_of(&self.file)
    }

    /// The instance with the options applied. Notices go to standard error.
    pub fn load(&self) -> Result<Import> {
        self.load_for(Ok)
    }

    /// Loads the instance and hands it to `check`, whose error is traced to the flag or the line at fault.
    pub fn load_for<T>(&self, check: impl FnOnce(Import) -> baton::Result<T>) -> Result<T> {
        let bytes = read(&self.file)?;
        let mut import = self.parse(&bytes)?;
        if let Some(column) = &import.weight {
            tell("note", &format!("The weights come from {column:?}."));
        }
        import.notices.iter().for_each(|notice| tell("note", notice));
        self.staging.apply(&mut import.instance).map_err(|failure| failure.in_file(&self.name()))?;
        import.instance.set_rules(self.rules.over(import.instance.rules()));
        let info = import.instance.info();
        check(import).map_err(|error| {
            let field = error.location().field.as_deref().and_then(|field| field.split('[').next());
            let failure = match field {
                Some("path") if info.path_vertices == 0 => {
                    Failure::new(error.message()).with_hint("give --path V,V,… or --source V --target V")
                }
                Some("agents") if info.agents == 0 => {
                    Failure::new(error.message()).with_hint("give --agents V,V,… or --random-agents K")
                }
                Some("agents") if error.message().ends_with("has no budget") => {
                    Failure::new(error.message()).with_hint("give every agent a budget in the file, or give --range R")
                }
                Some("path") if self.staging.path.is_some() => Failure::of_option(error),
                Some("agents") if self.staging.agents.is_some() => Failure::of_option(error),
                _ => error.located_in(&bytes).into(),
            };
            failure.in_file(&self.name())
        })
    }

    /// Refuses to read standard input twice.
    pub fn check_beside(&self, other: Option<&Path>) -> Result<()> {
        let files = [Some(&*self.file), self.reading.coordinates.as_deref(), other];
        if files.into_iter().flatten().filter(|file| is_standard_input(file)).count() > 1 {
            return Err(Failure::new("only one file can come from standard input").with_hint("name the other file"));
        }
        Ok(())
    }

    fn parse(&self, bytes: &[u8]) -> Result<Import> {
        self.check_beside(None)?;
        let Reading { weight, unit, keep_directions, table, header, ends, decimal, encoding, coordinates } =
            &self.reading;
        let mut options = ReadOptions::default();
        (options.name, options.weight) = (Some(self.name()), weight.clone());
        (options.unit, options.keep_directions) = (*unit, *keep_directions);
        (options.table, options.header, options.ends) = (table.clone(), header.clone(), ends.clone());
        (options.decimal, options.encoding) = (decimal.clone(), encoding.clone());
        options.coordinates = coordinates.as_deref().map(read).transpose()?;
        Instance::read(bytes, &options).map_err(|error| {
            let location = error.location();
            match coordinates {
                Some(file) if location.file != options.name => Failure::from(error).in_file(&name_of(file)),
                _ if location.line.is_none()
                    && matches!(
                        location.field.as_deref(),
                        Some("unit" | "weight" | "table" | "header" | "ends" | "decimal" | "encoding")
                    ) =>
                {
                    Failure::of_option(error)
                }
                _ => error.into(),
            }
        })
    }
}

impl Staging {
    fn apply(&self, instance: &mut Instance) -> Result<()> {
        if let Some(list) = &self.path {
            set_from_list(list, |names| instance.set_path(names))?;
        }
        if let (Some(source), Some(target)) = (&self.source, &self.target) {
            instance.set_shortest_path(source, target).map_err(Failure::of_option)?;
        }
        if let Some(list) = &self.agents {
            set_from_list(list, |names| instance.set_agents(names))?;
        }
        if let Some(count) = self.random_agents {
            let placed = instance.set_random_agents(count, self.seed);
            placed.map_err(|error| Failure::from(error).in_flag("--random-agents"))?;
        }
        Ok(())
    }
}

/// A list is CSV, so that a name may have a comma and the list may come from a file with one name a line.
fn set_from_list(list: &str, set: impl FnOnce(&[&str]) -> baton::Result<()>) -> Result<()> {
    let reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(list.as_bytes());
    // Text in memory, in rows of any length, gives no error.
    let rows = Vec::from_iter(reader.into_records().flatten());
    let names = rows.iter().flatten().map(str::trim).filter(|name| !name.is_empty());
    set(&Vec::from_iter(names)).map_err(Failure::of_option)
}

fn is_standard_input(file: &Path) -> bool {
    file.as_os_str() == "-"
}

pub fn name_of(file: &Path) -> String {
    if is_standard_input(file) { "standard input".into() } else { file.display().to_string() }
}

pub fn read(file: &Path) -> Result<Vec<u8>> {
    let check = |size| Instance::check_size(size).map_err(|error| Failure::from(error).in_file(&name_of(file)));
    let size = if is_standard_input(file) { 0 } else { file.metadata().map_or(0, |metadata| metadata.len()) };
    check(size)?;
    let bytes = match is_standard_input(file) {
        true => read_standard_input(),
        false => File::open(file).and_then(|file| read_to_limit(file, size)),
    };
    let bytes = bytes.map_err(|error| {
        let name = name_of(file);
        let failure = match error.kind() {
            ErrorKind::NotFound if baton::Example::named(&name).is_ok() => Failure::new("there is no such file")
                .with_hint(format!("for the built-in instance, run: baton example {name} | baton solve -")),
            ErrorKind::NotFound => Failure::new("there is no such file").with_hint("check its name and its folder"),
            _ if file.is_dir() => Failure::new("this is a folder").with_hint("name a file in it"),
            _ => Failure::new(format!("cannot read it: {error}")).with_hint("check that you may open the file"),
        };
        failure.in_file(&name)
    })?;
    check(bytes.len() as u64).map(|()| bytes)
}

/// A pipe does not tell its size, so reading stops one byte past the limit.
fn read_to_limit(source: impl Read, expected: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(expected as usize);
    source.take(Instance::MOST_BYTES as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
}

fn read_standard_input() -> io::Result<Vec<u8>> {
    if io::stdin().is_terminal() {
        let key = if cfg!(windows) { "Ctrl+Z and Enter" } else { "Ctrl+D" };
        tell("note", &format!("Reading from the keyboard. Finish with {key}."));
    }
    read_to_limit(io::stdin(), 0)
}
