//! The handles of work under way and of a finished run.

use super::convert::{Thrown, count, to_js};
use wasm_bindgen::prelude::*;

/// An algorithm at work, to be driven in slices of time. `free()` cancels it.
#[wasm_bindgen]
pub struct Job(pub(super) crate::Job);

#[wasm_bindgen]
impl Job {
    /// Works for about `milliseconds`, and says whether the work is done.
    pub fn advance(&mut self, milliseconds: f64) -> bool {
        self.0.advance(milliseconds)
    }

    /// How far it has come.
    #[wasm_bindgen(unchecked_return_type = "Progress")]
    pub fn progress(&self) -> Thrown<JsValue> {
        to_js(&self.0.progress())
    }

    /// Makes it finish with the best that it has, as at a time limit.
    pub fn stop(&mut self) {
        self.0.stop();
    }

    /// Does the rest of the work, and frees the job.
    pub fn finish(self) -> Thrown<Run> {
        Ok(self.0.finish()?.into())
    }
}

/// A result, with the steps that led to it and a cursor among them. It starts before the first step.
#[wasm_bindgen]
pub struct Run {
    run: crate::Run,
    taken: usize,
}

#[wasm_bindgen]
impl Run {
    /// The result.
    #[wasm_bindgen(unchecked_return_type = "Solution")]
    pub fn solution(&self) -> Thrown<JsValue> {
        to_js(self.run.solution())
    }

    /// Whether the batteries are enough, if this is a run of `optimal` with batteries.
    #[wasm_bindgen(unchecked_return_type = "Decision | undefined")]
    pub fn decision(&self) -> Thrown<JsValue> {
        to_js(&self.run.decision())
    }

    /// The positions of the selection points or marks. Empty if there are none, or more than 10,000.
    pub fn points(&self) -> Vec<f64> {
        self.run.points().to_vec()
    }

    /// How many steps there are.
    #[wasm_bindgen(getter, js_name = stepCount)]
    pub fn step_count(&self) -> usize {
        self.run.step_count()
    }

    /// Takes the next step and returns it, or `undefined` at the end.
    #[wasm_bindgen(unchecked_return_type = "Step | undefined")]
    pub fn step(&mut self) -> Thrown<JsValue> {
        let step = self.run.step(self.taken);
        self.taken += usize::from(step.is_some());
        to_js(&step)
    }

    /// Undoes the last step and returns it, or `undefined` at the start.
    #[wasm_bindgen(unchecked_return_type = "Step | undefined")]
    pub fn back(&mut self) -> Thrown<JsValue> {
        let step = self.taken.checked_sub(1).and_then(|last| self.run.step(last));
        self.taken -= usize::from(step.is_some());
        to_js(&step)
    }

    /// Moves the cursor to after `steps` steps, or to the end if there are fewer.
    pub fn seek(&mut self, steps: f64) -> Thrown<()> {
        self.taken = count(steps, "steps")?.min(self.run.step_count());
        Ok(())
    }

    /// Where everything is at the cursor.
    #[wasm_bindgen(unchecked_return_type = "State")]
    pub fn state(&self) -> Thrown<JsValue> {
        to_js(&self.run.state(self.taken))
    }
}

impl From<crate::Run> for Run {
    fn from(run: crate::Run) -> Self {
        Self { run, taken: 0 }
    }
}
