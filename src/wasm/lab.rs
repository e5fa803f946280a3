//! The handles of a hunt and of an experiment.

use super::convert::{Thrown, count, options_from_js, to_js};
use wasm_bindgen::prelude::*;

const HUNT_OPTIONS: &[&str] = &["algorithm", "max_agents", "one_way", "seed", "seconds", "iterations"];
const EXPERIMENT_OPTIONS: &[&str] =
    &["family", "vary", "values", "size", "agents", "trials", "seed", "algorithms", "time_limit", "part"];

/// A search for the instance on which an algorithm does worst, to be driven in slices of time.
#[wasm_bindgen]
pub struct Hunt(crate::Hunt);

#[wasm_bindgen]
impl Hunt {
    /// Checks the options, and solves a first instance.
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "HuntOptions")] options: JsValue) -> Thrown<Hunt> {
        Ok(Self(crate::Hunt::new(&options_from_js(options, HUNT_OPTIONS)?)?))
    }

    /// Works for about `milliseconds`, and says whether the work is done.
    pub fn advance(&mut self, milliseconds: f64) -> bool {
        self.0.advance(milliseconds)
    }

    /// Ends the search, as at its time limit. The shrinking still has to be advanced.
    pub fn stop(&mut self) {
        self.0.stop();
    }

    /// How it stands.
    #[wasm_bindgen(unchecked_return_type = "HuntStatus")]
    pub fn status(&self) -> Thrown<JsValue> {
        to_js(&self.0.status())
    }

    /// The worst instance so far, laid out. Once the hunt is done, it is the shrunk one.
    pub fn instance(&self) -> super::instance::Instance {
        super::instance::Instance::new(self.0.instance().into())
    }
}

/// Many seeded instances of a family as a parameter grows, to be driven in slices of time.
#[wasm_bindgen]
pub struct Experiment(crate::Experiment);

#[wasm_bindgen]
impl Experiment {
    /// Checks the options.
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "ExperimentOptions")] options: JsValue) -> Thrown<Experiment> {
        Ok(Self(crate::Experiment::new(&options_from_js(options, EXPERIMENT_OPTIONS)?)?))
    }

    /// Works for about `milliseconds`, and says whether the work is done.
    pub fn advance(&mut self, milliseconds: f64) -> Thrown<bool> {
        self.0.advance(milliseconds)
    }

    /// How many trials it has to run.
    #[wasm_bindgen(getter)]
    pub fn total(&self) -> usize {
        self.0.total()
    }

    /// The finished trials, without the first `skip`.
    #[wasm_bindgen(unchecked_return_type = "Trial[]")]
    pub fn trials(&self, skip: f64) -> Thrown<JsValue> {
        to_js(&self.0.trials(count(skip, "skip")?))
    }

    /// The median and the worst ratio of the finished trials, by algorithm and then by value.
    #[wasm_bindgen(unchecked_return_type = "Spread[]")]
    pub fn spreads(&self) -> Thrown<JsValue> {
        to_js(&self.0.spreads())
    }

    /// The finished trials, as `baton experiment` prints them.
    #[wasm_bindgen(js_name = toCsv)]
    pub fn to_csv(&self) -> String {
        self.0.to_csv()
    }
}
