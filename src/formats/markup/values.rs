//! The edges' attributes, kept by name until it is known which one is the weight.

use super::{Attributes, Text};
use crate::formats::draft::{Draft, check_amount};
use crate::formats::number::number;
use crate::formats::weight::{Column, plain};
use crate::formats::{Format, ReadOptions, cite, counted, limits};
use crate::{Error, Result};
use rustc_hash::FxHashMap;

/// Numbers that identify an edge or say how to draw it. They are weights only on request.
const NOT_WEIGHTS: &str = "id,edge id,key,networkx_key,index,osmid,source,target,from,to,directed,r,g,b,color,\
    penwidth,fontsize,labelfontsize,arrowsize,minlen,labelangle,labeldistance,constraint,samehead,sametail";

pub struct Values<'a> {
    format: Format,
    places: FxHashMap<Text<'a>, usize>,
    series: Vec<Series<'a>>,
    count: usize,
}

#[derive(Default)]
struct Series<'a> {
    name: Text<'a>,
    /// By the edge's index. A later entry overrides an earlier one.
    numbers: Vec<(u32, f64)>,
    default: Option<f64>,
    /// The first value that is no number, and its line.
    fault: Option<(Text<'a>, usize)>,
}

/// A number, with a decimal comma where that cannot separate thousands.
pub fn decimal(text: &str) -> Option<f64> {
    let text = text.trim();
    number(text).or_else(|| {
        let (whole, fraction) = text.split_once(',').filter(|(_, fraction)| fraction.len() != 3)?;
        number(&format!("{whole}.{fraction}"))
    })
}

impl<'a> Values<'a> {
    pub fn new(format: Format) -> Self {
        Self { format, places: FxHashMap::default(), series: Vec::new(), count: 0 }
    }

    fn series(&mut self, name: &Text<'a>) -> Result<&mut Series<'a>> {
        let place = self.places.get(name).copied().unwrap_or(self.series.len());
        if place == self.series.len() {
            limits::ATTRIBUTES.check(place + 1)?;
            self.places.insert(name.clone(), place);
            self.series.push(Series { name: name.clone(), ..Series::default() });
        }
        Ok(&mut self.series[place])
    }

    pub fn set_default(&mut self, name: &Text<'a>, value: &str) -> Result<()> {
        if let Some(value) = decimal(value) {
            self.series(name)?.default = Some(value);
        }
        Ok(())
    }

    pub fn add(&mut self, edge: usize, attributes: &Attributes<'a>, line: usize) -> Result<()> {
        self.count += attributes.len();
        limits::VALUES.check(self.count)?;
        // igraph writes NaN for a value that is missing.
        for (name, value) in attributes.iter().filter(|(_, value)| !matches!(value.trim(), "" | "NaN")) {
            let series = self.series(name)?;
            if series.fault.is_none() {
                match decimal(value) {
                    Some(number) => series.numbers.push((edge as u32, number)),
                    None => (series.fault, series.numbers) = (Some((value.clone(), line)), Vec::new()),
                }
            }
        }
        Ok(())
    }

    /// Gives every edge its weight.
    pub fn weigh(&self, draft: &mut Draft, options: &ReadOptions) -> Result<()> {
        let edges = draft.edges.len();
        if edges == 0 {
            return Ok(());
        }
        let columns = Vec::from_iter(self.series.iter().enumerate().map(|(index, series)| {
            let name = plain(&series.name);
            let is_complete = series.default.is_some() || series.numbers.len() >= edges;
            let is_excluded = NOT_WEIGHTS.split(',').any(|excluded| excluded == name);
            let numeric = series.fault.is_none() && !is_excluded && (is_complete || self.may_lack(&name));
            Column { name: &series.name, index, numeric }
        }));
        let Some(column) = draft.choose_weight(&columns, options.weight.as_deref())? else { return Ok(()) };
        self.assign(&self.series[column.index], draft)
    }

    /// Whether custom gives an edge without this attribute the weight 1.
    fn may_lack(&self, name: &str) -> bool {
        name == "weight" || name == "label" || name == "len" && self.format == Format::Dot
    }

    fn assign(&self, series: &Series, draft: &mut Draft) -> Result<()> {
        let name = cite(&series.name);
        let refuse = |message: String, line| {
            let hint = "give it a plain number, or choose another attribute with --weight";
            Err(Error::new(message).with_hint(hint).in_field("weight").at_line(line))
        };
        if let Some((value, line)) = &series.fault {
            return refuse(format!("this edge's {name}, {}, is not a number", cite(value)), *line);
        }
        // The GEXF specification gives this default, and Gephi relies on it.
        let default = series.default.or((self.format == Format::Gexf && series.name == "weight").then_some(1.0));
        let mut weights = vec![default; draft.edges.len()];
        series.numbers.iter().for_each(|&(edge, number)| weights[edge as usize] = Some(number));
        let (may_lack, mut lacking) = (self.may_lack(&plain(&series.name)), 0);
        for (edge, weight) in draft.edges.iter_mut().zip(weights) {
            let line = edge.line as usize;
            match weight {
                Some(weight) => edge.weight = check_amount(weight, "weight").map_err(|error| error.at_line(line))?,
                None if may_lack => lacking += 1,
                None => return refuse(format!("this edge has no {name}, which gives the others their weights"), line),
            }
        }
        if lacking > 0 {
            draft.notices.push(format!("Gave the weight 1 to {} with no {name}.", counted(lacking, "edge")));
        }
        Ok(())
    }
}
