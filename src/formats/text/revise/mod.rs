//! Brings the user's text up to date with an instance: decides which line stands for what.

mod agents;

use super::renames::{Outline, renames};
use super::sheet::Sheet;
use super::syntax::{self, Keyword, Setting, Statement, Word};
use crate::formats::{document::VERSION, number::number};
use crate::model::VertexId;
use crate::{Instance, Rules};
use rustc_hash::FxHashMap;

impl Instance {
    /// The instance as text that differs from `earlier` only where it must. Every comment and blank line stays.
    ///
    /// If `complete`, it reads back without loss. Otherwise it gives coordinates only where `earlier` does, and may
    /// list vertices and edges in another order.
    ///
    /// ```
    /// let instance = baton::Instance::from_edited_text("s a 5\na t", &[])?.instance;
    /// assert_eq!(instance.revise_text("s--a 4 # by ferry\n", false), "s--a 5 # by ferry\na t 1\n");
    /// # Ok::<(), baton::Error>(())
    /// ```
    #[doc(hidden)]
    pub fn revise_text(&self, earlier: &str, complete: bool) -> String {
        if complete && earlier.is_empty() {
            return self.to_text();
        }
        let parse = |line| syntax::parse(line).map_or(Statement::Blank, |line| line.statement);
        let statements: Vec<_> = earlier.lines().map(parse).collect();
        let mut vertices: FxHashMap<_, _> =
            self.vertices.iter().enumerate().map(|(index, vertex)| (&*vertex.id, VertexId::new(index))).collect();
        for (old, new) in renames(&outline(&statements), &Outline::of(self)) {
            vertices.insert(old, vertices[new]);
        }
        let sheet = Sheet::new(earlier);
        let mut revision = Revision { instance: self, statements: &statements, vertices, sheet, complete };
        revision.heading();
        revision.edges();
        revision.path();
        revision.agents();
        revision.vertices();
        let text = revision.sheet.into_text();
        // A first line such as `graph {a` would be taken for the opening of another format.
        let recognised = || crate::formats::detect::detect(&text, None).is_ok_and(|found| found == crate::Format::Text);
        match complete && !recognised() {
            true => format!("baton: {VERSION}\n{text}"),
            false if text.strip_suffix('\n') == Some(earlier) => earlier.to_owned(),
            false => text,
        }
    }
}

fn outline<'a>(statements: &'a [Statement]) -> Outline<'a> {
    let mut outline = Outline::default();
    for statement in statements {
        match statement {
            Statement::Edge { from, to, weight, .. } => outline.add_edge(&from.text, &to.text, weight_of(weight)),
            Statement::Keyed { keyword: Keyword::Vertex | Keyword::Vertices, words, .. } => {
                words.iter().for_each(|name| outline.add_vertex(&name.text));
            }
            _ => {}
        }
    }
    outline
}

fn weight_of(word: &Option<Word>) -> f64 {
    word.as_ref().map_or(1.0, |word| number(&word.text).unwrap_or(f64::NAN))
}

fn setting<'a>(settings: &'a [Setting], key: &str) -> Option<&'a Word<'a>> {
    settings.iter().find(|setting| setting.key.text.eq_ignore_ascii_case(key)).map(|setting| &setting.value)
}

type Keyed<'a> = (usize, Keyword, &'a [Word<'a>], &'a [Setting<'a>]);

struct Revision<'a> {
    instance: &'a Instance,
    statements: &'a [Statement<'a>],
    /// By the names that they have, and those that they had.
    vertices: FxHashMap<&'a str, VertexId>,
    sheet: Sheet,
    complete: bool,
}

impl<'a> Revision<'a> {
    fn keyed(&self, wanted: &[Keyword]) -> Vec<Keyed<'a>> {
        let keyed = |(index, statement): (usize, &'a Statement)| match statement {
            Statement::Keyed { keyword, words, settings } if wanted.contains(keyword) => {
                Some((index, *keyword, &words[..], &settings[..]))
            }
            _ => None,
        };
        self.statements.iter().enumerate().filter_map(keyed).collect()
    }

    fn vertex(&self, name: &Word) -> Option<VertexId> {
        self.vertices.get(&*name.text).copied()
    }

    /// Gives the first line with this keyword the statement, or adds it at `place`. Other such lines go.
    fn single(&mut self, keyword: Keyword, mut statement: Option<String>, place: Option<usize>) {
        for (index, ..) in self.keyed(&[keyword]) {
            match statement.take() {
                Some(statement) => self.sheet.revise(index, &statement),
                None => self.sheet.remove(index),
            }
        }
        if let Some((statement, place)) = statement.zip(place) {
            self.sheet.add_before(place, statement);
        }
    }

    /// Lays out a list whose entries each have a statement, and perhaps a line. New ones follow the entry before.
    fn list(&mut self, entries: Vec<(String, Option<usize>)>, otherwise: usize) {
        let mut lines: Vec<_> = entries.iter().filter_map(|entry| entry.1).collect();
        if self.complete {
            lines = self.sheet.put_in_order(&lines);
        }
        let mut place = lines.first().copied().unwrap_or(otherwise);
        let mut lines = lines.into_iter();
        for (statement, line) in entries {
            match line.and_then(|_| lines.next()) {
                Some(index) => {
                    self.sheet.revise(index, &statement);
                    place = index + 1;
                }
                None => self.sheet.add_before(place, statement),
            }
        }
    }

    fn heading(&mut self) {
        let top = self.statements.iter().position(|statement| *statement != Statement::Blank);
        let top = top.unwrap_or(self.sheet.end());
        self.single(Keyword::Baton, Some(format!("baton: {VERSION}")), None);
        self.single(Keyword::Unit, self.instance.unit_to_save().map(|unit| format!("unit: {unit}")), Some(top));
        let written = self.keyed(&[Keyword::Rules]).first().map_or(&[][..], |line| line.3);
        let rules = super::write::rule_settings(self.instance.rules).into_iter();
        let rules: String = (rules.zip(super::write::rule_settings(Rules::default())))
            .filter(|(rule, usual)| rule != usual || setting(written, rule.0).is_some())
            .map(|((key, value), _)| format!(" {key}={value}"))
            .collect();
        self.single(Keyword::Rules, (!rules.is_empty()).then(|| format!("rules:{rules}")), Some(top));
    }

    fn edges(&mut self) {
        let Instance { edges, unit, .. } = self.instance;
        let mut usable = FxHashMap::default();
        for (index, edge) in edges.iter().enumerate() {
            usable.insert((edge.from, edge.to), index);
            usable.extend((!edge.one_way).then_some(((edge.to, edge.from), index)));
        }
        let mut written = Vec::new();
        for (index, statement) in self.statements.iter().enumerate() {
            let Statement::Edge { from, to, one_way, weight } = statement else { continue };
            match self.vertex(from).zip(self.vertex(to)) {
                Some(ends) => written.push((index, ends, *one_way, weight_of(weight))),
                None => self.sheet.remove(index),
            }
        }
        let last = written.last().map(|line| line.0 + 1);
        // Of parallel lines, an edge takes the one that says just the same, then one in its direction, then any.
        let mut lines = vec![None; edges.len()];
        for pass in 0..3 {
            written.retain(|&(index, (from, to), one_way, weight)| {
                let Some(&edge) = usable.get(&if pass < 2 { (from, to) } else { (to, from) }) else { return true };
                let same = edges[edge].one_way == one_way && unit.amount(edges[edge].weight) == weight;
                let takes = lines[edge].is_none() && (same || pass > 0);
                lines[edge] = if takes { Some(index) } else { lines[edge] };
                !takes
            });
        }
        // A loop, or a line that a lighter edge beats, changes nothing, and may be one that the user is working on.
        for (index, (from, to), one_way, weight) in written {
            let beaten = |ends| usable.get(&ends).is_some_and(|&edge| unit.amount(edges[edge].weight) < weight);
            match weight >= 0.0 && (from == to || beaten((from, to)) && (one_way || beaten((to, from)))) {
                true => self.sheet.revise(index, &self.instance.edge_statement(from, to, one_way, weight)),
                false => self.sheet.remove(index),
            }
        }
        let statements = edges
            .iter()
            .map(|edge| self.instance.edge_statement(edge.from, edge.to, edge.one_way, unit.amount(edge.weight)));
        let staging = self.keyed(&[Keyword::Path, Keyword::Agents, Keyword::Agent]).first().map(|line| line.0);
        self.list(statements.zip(lines).collect(), last.or(staging).unwrap_or(self.sheet.end()));
    }

    fn path(&mut self) {
        let path = &self.instance.path;
        let agents = self.keyed(&[Keyword::Agents, Keyword::Agent]).first().map_or(self.sheet.end(), |line| line.0);
        let statement = self.instance.list_statement("path", path.iter().copied());
        self.single(Keyword::Path, Some(statement), (!path.is_empty()).then_some(agents));
    }

    fn vertices(&mut self) {
        let instance = self.instance;
        let mut lines = vec![None; instance.vertices.len()];
        for (index, _, words, settings) in self.keyed(&[Keyword::Vertex]) {
            match words.first().and_then(|name| self.vertex(name)).filter(|vertex| lines[vertex.index()].is_none()) {
                Some(vertex) => lines[vertex.index()] = Some((index, setting(settings, "x").is_some())),
                None => self.sheet.remove(index),
            }
        }
        let needs_line = |index: usize| lines[index].is_some() || instance.vertices[index].label.is_some();
        let has_line: Vec<_> = (0..lines.len()).map(|index| self.complete || needs_line(index)).collect();
        let mut declared = has_line.clone();
        for (index, _, words, _) in self.keyed(&[Keyword::Vertices]) {
            let names = words.iter().filter_map(|name| self.vertex(name));
            let kept: Vec<_> = names.filter(|vertex| !std::mem::replace(&mut declared[vertex.index()], true)).collect();
            match kept.is_empty() && !words.is_empty() {
                true => self.sheet.remove(index),
                false => self.sheet.revise(index, &instance.list_statement("vertices", kept.into_iter())),
            }
        }
        for edge in &instance.edges {
            (declared[edge.from.index()], declared[edge.to.index()]) = (true, true);
        }
        let entry = |index: usize| {
            let placed = self.complete || lines[index].is_some_and(|line| line.1);
            (instance.vertex_statement(index, placed), lines[index].map(|line| line.0))
        };
        let entries = (0..lines.len()).filter(|&index| has_line[index] || !declared[index]).map(entry).collect();
        self.list(entries, self.sheet.end());
    }
}
