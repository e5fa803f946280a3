//! The handle behind which an instance stays in wasm memory.

use super::convert::{Thrown, count, from_js, options_from_js, to_js, whole};
use super::picture::picture;
use super::run::{Job, Run};
use crate::{Import, ReadOptions, Solver};
use std::cell::OnceCell;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

const READ_OPTIONS: &[&str] =
    &["name", "weight", "unit", "keep_directions", "table", "header", "ends", "decimal", "encoding"];
const GENERATE_OPTIONS: &[&str] = &["family", "size", "seed", "agents"];
const RULES: &[&str] = &["handover", "pickups", "route"];
const RUN_OPTIONS: &[&str] = &["algorithm", "beta", "tighten", "time_limit", "budgets", "range"];

#[wasm_bindgen(typescript_custom_section)]
const WRITTEN_FORMAT_TYPE: &str = r#"
/** A kind of file that Baton writes. */
export type WrittenFormat = "json" | "text" | "graphml" | "dot" | "csv";
"#;

/// A weighted graph, a path and some agents. Call `free()` when done with it; its runs stay valid.
#[wasm_bindgen]
pub struct Instance {
    instance: Arc<crate::Instance>,
    solver: OnceCell<Thrown<Solver>>,
    weight: Option<String>,
    notices: Vec<String>,
    text: Option<String>,
    origin: Option<Origin>,
}

/// What kind of file an instance came from, and what else could have been chosen in reading it.
#[derive(serde::Serialize, tsify::Tsify)]
struct Origin {
    /// The format that was recognised.
    format: crate::Format,
    /// The columns that could give the weights.
    weight_columns: Vec<String>,
    /// The code page that was used, if the file is not Unicode.
    encoding: Option<String>,
    /// Whether the file lists its path or its agents as empty, as a saved unfinished drawing does.
    unfinished: bool,
}

#[wasm_bindgen]
impl Instance {
    /// Reads a file, recognising its format from the content. `coordinates` is a file that places the vertices.
    #[cfg(not(starter))]
    pub fn read(
        bytes: &[u8],
        #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Uint8Array")] coordinates: Option<Vec<u8>>,
    ) -> Thrown<Instance> {
        let options: ReadOptions = options_from_js::<Option<_>>(options, READ_OPTIONS)?.unwrap_or_default();
        let import = crate::Instance::read(bytes, &ReadOptions { coordinates, ..options })?;
        let text = (import.format == crate::Format::Text)
            .then(|| crate::formats::decoded(bytes, import.encoding.as_deref()))
            .transpose()?;
        Ok(Self { text, ..import.into() })
    }

    /// Refuses a file of this many bytes as `read` would, so that it need not be loaded first.
    /// @internal
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = checkSize)]
    pub fn check_size(bytes: f64) -> Thrown<()> {
        crate::Instance::check_size(whole(bytes, "bytes")?)
    }

    /// Reads instance text. Vertices stay where they were in the `earlier` versions, of which the newest is first.
    /// @internal
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = fromEditedText)]
    pub fn from_edited_text(
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "Document[]")] earlier: JsValue,
    ) -> Thrown<Instance> {
        let documents: Vec<_> = from_js(earlier, "the earlier versions")?;
        let earlier = documents.iter().map(|document| Ok(crate::Instance::from_document(document)?.instance));
        Ok(crate::Instance::from_edited_text(text, &earlier.collect::<Thrown<Vec<_>>>()?)?.into())
    }

    /// An instance of one of the `families()`.
    #[cfg(not(starter))]
    pub fn generate(#[wasm_bindgen(unchecked_param_type = "GenerateOptions")] options: JsValue) -> Thrown<Instance> {
        Ok(Self::new(crate::Instance::generate(&options_from_js(options, GENERATE_OPTIONS)?)?.into()))
    }

    /// Builds an instance from an object of the same shape as instance JSON.
    #[wasm_bindgen(js_name = fromDocument)]
    pub fn from_document(#[wasm_bindgen(unchecked_param_type = "Document")] document: JsValue) -> Thrown<Instance> {
        Ok(crate::Instance::from_document(&from_js(document, "the instance")?)?.into())
    }

    /// A built-in instance.
    pub fn example(name: &str) -> Thrown<Instance> {
        Ok(Self::new(crate::Instance::example(name)?.into()))
    }

    /// One instance of a seeded set of exercises. It is the same in every version.
    #[cfg(not(starter))]
    pub fn exercise(
        seed: f64,
        number: f64,
        #[wasm_bindgen(unchecked_param_type = "'easy' | 'medium' | 'hard'")] difficulty: &str,
    ) -> Thrown<Instance> {
        Ok(Self::new(crate::Instance::exercise(whole(seed, "seed")?, whole(number, "number")?, difficulty)?.into()))
    }

    /// Another handle, whose changes leave this one as it is.
    #[cfg(not(starter))]
    pub fn copy(&self) -> Instance {
        Self { weight: self.weight.clone(), notices: self.notices.clone(), ..Self::new(self.instance.clone()) }
    }

    /// One sentence for each way in which the instance differs from what it was read from.
    #[wasm_bindgen(getter)]
    pub fn notices(&self) -> Vec<String> {
        self.notices.clone()
    }

    /// The column that gave the weights, where the file offered a choice.
    #[wasm_bindgen(getter, js_name = weightColumn)]
    pub fn weight_column(&self) -> Option<String> {
        self.weight.clone()
    }

    /// The file's own text, if this handle came from reading a file of instance text.
    /// @internal
    #[cfg(not(starter))]
    #[wasm_bindgen(getter, js_name = sourceText)]
    pub fn source_text(&self) -> Option<String> {
        self.text.clone()
    }

    /// How the file was read, if this handle came from `read`.
    #[cfg(not(starter))]
    #[wasm_bindgen(unchecked_return_type = "Origin | undefined")]
    pub fn origin(&self) -> Thrown<JsValue> {
        to_js(&self.origin)
    }

    /// Counts and totals.
    #[wasm_bindgen(unchecked_return_type = "Info")]
    pub fn info(&self) -> Thrown<JsValue> {
        to_js(&self.instance.info())
    }

    /// All that it takes to draw the instance, in typed arrays.
    #[wasm_bindgen(unchecked_return_type = "Picture")]
    pub fn picture(&self) -> Thrown<JsValue> {
        picture(&self.instance)
    }

    /// Everything about the instance, as an object of the same shape as instance JSON.
    #[wasm_bindgen(js_name = toDocument, unchecked_return_type = "Document")]
    pub fn to_document(&self) -> Thrown<JsValue> {
        to_js(&self.instance.to_document())
    }

    /// The instance as a file. JSON and text hold all of it.
    #[cfg(not(starter))]
    pub fn write(&self, #[wasm_bindgen(unchecked_param_type = "WrittenFormat")] format: &str) -> Thrown<String> {
        self.instance.write(written(format)?)
    }

    /// One sentence for each way in which the file from `write` differs from the instance.
    #[cfg(not(starter))]
    pub fn omissions(
        &self,
        #[wasm_bindgen(unchecked_param_type = "WrittenFormat")] format: &str,
    ) -> Thrown<Vec<String>> {
        Ok(self.instance.omissions(written(format)?))
    }

    /// Instance text that differs from `earlier` only where it must, and keeps its comments. Unless `complete`, it
    /// gives coordinates only where `earlier` does.
    /// @internal
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = reviseText)]
    pub fn revise_text(&self, earlier: &str, complete: bool) -> String {
        self.instance.revise_text(earlier, complete)
    }

    /// Replaces the path. Each vertex is named by its id or, failing that, its label.
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = setPath)]
    pub fn set_path(&mut self, vertices: Vec<String>) -> Thrown<()> {
        self.edit().set_path(&vertices.iter().map(String::as_str).collect::<Vec<_>>())
    }

    /// Makes the path pass these vertices in order, by shortest detours where no edge joins two of them.
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = setPathThrough)]
    pub fn set_path_through(&mut self, vertices: Vec<String>) -> Thrown<()> {
        self.edit().set_path_through(&vertices.iter().map(String::as_str).collect::<Vec<_>>())
    }

    /// Makes the path a shortest one between two vertices.
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = setShortestPath)]
    pub fn set_shortest_path(&mut self, source: &str, target: &str) -> Thrown<()> {
        self.edit().set_shortest_path(source, target)
    }

    /// Makes the path a long shortest one, in the largest connected part of the graph.
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = setLongPath)]
    pub fn set_long_path(&mut self, seed: f64) -> Thrown<()> {
        self.edit().set_long_path(whole(seed, "seed")?)
    }

    /// Replaces the agents with q1, q2, … at these vertices.
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = setAgents)]
    pub fn set_agents(&mut self, homes: Vec<String>) -> Thrown<()> {
        self.edit().set_agents(&homes.iter().map(String::as_str).collect::<Vec<_>>())
    }

    /// Replaces the agents with new ones at random vertices.
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = setRandomAgents)]
    pub fn set_random_agents(&mut self, agents: f64, seed: f64) -> Thrown<()> {
        self.edit().set_random_agents(count(agents, "agents")?, whole(seed, "seed")?)
    }

    /// Replaces the rules. One that is left out is the default.
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = setRules)]
    pub fn set_rules(&mut self, #[wasm_bindgen(unchecked_param_type = "Rules")] rules: JsValue) -> Thrown<()> {
        self.edit().rules = options_from_js(rules, RULES)?;
        Ok(())
    }

    /// Gives coordinates to the vertices that have none or, without `keep_existing`, to all of them.
    #[cfg(not(starter))]
    #[wasm_bindgen(js_name = layOut)]
    pub fn lay_out(&mut self, keep_existing: bool) {
        self.edit().lay_out(keep_existing);
    }

    /// Throws, saying what is lacking, unless the path is whole and some agent can reach its start.
    pub fn check(&self) -> Thrown<()> {
        self.solver().map(drop)
    }

    /// Each agent's shortest distance to a position on the path, or `undefined` where it cannot get there.
    #[wasm_bindgen(unchecked_return_type = "(number | undefined)[]")]
    pub fn approaches(&self, position: f64) -> Thrown<JsValue> {
        to_js(&self.solver()?.approaches(position)?)
    }

    /// Runs an algorithm to its end, or to the time limit.
    pub fn solve(&self, #[wasm_bindgen(unchecked_param_type = "RunOptions")] options: JsValue) -> Thrown<Run> {
        self.start(options)?.finish()
    }

    /// Prepares a run that reports progress and can be stopped.
    pub fn start(&self, #[wasm_bindgen(unchecked_param_type = "RunOptions")] options: JsValue) -> Thrown<Job> {
        Ok(Job(self.solver()?.start(&options_from_js(options, RUN_OPTIONS)?)))
    }

    /// Costs a schedule of the caller's own. With `tighten`, the handovers first move to their best positions.
    #[cfg(not(starter))]
    pub fn attempt(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ProposedLeg[]")] legs: JsValue,
        tighten: Option<bool>,
    ) -> Thrown<Run> {
        Ok(self.solver()?.attempt(&from_js::<Vec<_>>(legs, "the legs")?, tighten.unwrap_or_default())?.into())
    }

    /// The proof that Matching is within three times the optimum, given the proven optimum.
    #[cfg(not(starter))]
    #[wasm_bindgen(unchecked_return_type = "Proof")]
    pub fn proof(&self, #[wasm_bindgen(unchecked_param_type = "Solution")] optimum: JsValue) -> Thrown<JsValue> {
        to_js(&self.solver()?.proof(&from_js(optimum, "the optimum")?)?)
    }

    /// Rechecks results, given as the JSON that `baton solve --json` prints, from the graph alone.
    #[cfg(not(starter))]
    #[wasm_bindgen(unchecked_return_type = "Verdict[]")]
    pub fn verify(&self, results: &str) -> Thrown<JsValue> {
        to_js(&crate::verify(&self.instance, results)?)
    }
}

impl Instance {
    pub(super) fn new(instance: Arc<crate::Instance>) -> Self {
        Self { instance, solver: OnceCell::new(), weight: None, notices: Vec::new(), text: None, origin: None }
    }

    fn solver(&self) -> Thrown<&Solver> {
        self.solver.get_or_init(|| Solver::new(self.instance.clone())).as_ref().map_err(Clone::clone)
    }

    fn edit(&mut self) -> &mut crate::Instance {
        self.solver.take();
        Arc::make_mut(&mut self.instance)
    }
}

impl From<Import> for Instance {
    fn from(Import { instance, format, weight, weight_columns, encoding, unfinished, notices }: Import) -> Self {
        let origin = Some(Origin { format, weight_columns, encoding, unfinished });
        Self { weight, notices, origin, ..Self::new(instance.into()) }
    }
}

fn written(format: &str) -> Thrown<crate::Format> {
    Ok(match format {
        "json" => crate::Format::Json,
        "text" => crate::Format::Text,
        "graphml" => crate::Format::Graphml,
        "dot" => crate::Format::Dot,
        "csv" => crate::Format::Csv,
        _ => return Err(crate::formats::unwritable()),
    })
}
