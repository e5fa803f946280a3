//! The JavaScript API. It converts values and forwards calls, and decides nothing.
//!
//! With `--cfg starter` it has only what the page's first view needs, and the linker drops all that the rest reaches.

mod convert;
mod instance;
#[cfg(not(starter))]
mod lab;
mod picture;
mod run;

use convert::{Thrown, from_js, to_js};
use wasm_bindgen::prelude::*;

/// Every algorithm, in the order that results are listed in.
#[wasm_bindgen(unchecked_return_type = "Algorithm[]")]
pub fn algorithms() -> Thrown<JsValue> {
    to_js(crate::algorithms())
}

/// The built-in instances worth a place in a menu.
#[wasm_bindgen(unchecked_return_type = "Example[]")]
pub fn examples() -> Thrown<JsValue> {
    to_js(&crate::examples())
}

/// The families that `Instance.generate` builds.
#[cfg(not(starter))]
#[wasm_bindgen(unchecked_return_type = "Family[]")]
pub fn families() -> Thrown<JsValue> {
    to_js(crate::families())
}

/// Describes anything that `Instance.example` can build, listed or not.
#[wasm_bindgen(js_name = describeExample, unchecked_return_type = "Example")]
pub fn describe_example(name: &str) -> Thrown<JsValue> {
    to_js(&crate::Example::named(name)?)
}

/// The ratio to the optimum of each of some solutions to one instance, unless none of them has a lower bound.
#[wasm_bindgen(unchecked_return_type = "Standing[] | undefined")]
pub fn standings(#[wasm_bindgen(unchecked_param_type = "Solution[]")] solutions: JsValue) -> Thrown<JsValue> {
    to_js(&crate::standings(&from_js::<Vec<_>>(solutions, "the solutions")?))
}
