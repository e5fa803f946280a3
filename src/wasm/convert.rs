//! Values and errors on their way to and from JavaScript.

use crate::Error;
use js_sys::Reflect;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

pub type Thrown<T> = Result<T, Error>;

#[wasm_bindgen(typescript_custom_section)]
const ERROR_TYPE: &str = r#"
/** What every function throws when it is given something that it cannot use. */
export interface BatonError extends Error {
    name: "BatonError";
    /** Where the cause lies. */
    location: Location;
    /** What to do about it. */
    hint?: string;
    /** The readings to choose from, if a file has more than one. */
    choices: Choice[];
}
"#;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(error.message());
        thrown.set_name("BatonError");
        for (key, value) in
            [("location", to_js(error.location())), ("hint", to_js(&error.hint())), ("choices", to_js(error.choices()))]
        {
            // Setting a property of a fresh object cannot fail.
            let _ = Reflect::set(&thrown, &key.into(), &value.unwrap_or_default());
        }
        thrown.into()
    }
}

pub fn to_js<T: Serialize + ?Sized>(value: &T) -> Thrown<JsValue> {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true);
    value.serialize(&serializer).map_err(|error| Error::new(cause(&error)))
}

pub fn from_js<T: DeserializeOwned>(value: JsValue, what: &str) -> Thrown<T> {
    serde_wasm_bindgen::from_value(value).map_err(|error| Error::new(format!("cannot read {what}: {}", cause(&error))))
}

/// Like [`from_js`], but a misspelt option is refused. The deserialiser asks an object only for the fields it knows.
pub fn options_from_js<T: DeserializeOwned>(value: JsValue, known: &[&str]) -> Thrown<T> {
    let keys = value.dyn_ref::<js_sys::Object>().map(js_sys::Object::keys).unwrap_or_default();
    match keys.iter().filter_map(|key| key.as_string()).find(|key| !known.contains(&key.as_str())) {
        Some(key) => {
            Err(Error::new("there is no such option").with_hint(format!("use {}", known.join(", "))).in_field(key))
        }
        None => from_js(value, "the options"),
    }
}

fn cause(error: &serde_wasm_bindgen::Error) -> String {
    error.to_string().trim_start_matches("Error: ").to_owned()
}

/// JavaScript has one kind of number, and wasm would silently wrap or truncate one that is not a count.
pub fn whole(value: f64, field: &str) -> Thrown<u64> {
    const LARGEST: f64 = 9_007_199_254_740_991.0;
    if value.fract() == 0.0 && (0.0..=LARGEST).contains(&value) {
        Ok(value as u64)
    } else {
        Err(Error::new(format!("{value} is not a whole number, 0 or more")).in_field(field))
    }
}

pub fn count(value: f64, field: &str) -> Thrown<usize> {
    Ok(usize::try_from(whole(value, field)?).unwrap_or(usize::MAX))
}
