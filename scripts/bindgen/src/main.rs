//! `baton-bindgen MODULE.wasm OUT_DIR` writes the JavaScript bindings.
//!
//! It lives in the workspace so that the lock file keeps it at the version of `wasm-bindgen`.

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, out] = arguments.as_slice() else {
        return Err("usage: baton-bindgen MODULE.wasm OUT_DIR".into());
    };
    Bindgen::new().input_path(module).web(true)?.omit_default_module_path(false).typescript(true).generate(out)?;
    Ok(())
}
