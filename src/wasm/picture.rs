//! An instance as typed arrays, which cross to JavaScript and between threads without a copy of each element.

use super::convert::{Thrown, to_js};
use crate::Instance;
use crate::model::Course;
use js_sys::{Float64Array, Object, Reflect, Uint8Array, Uint32Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const PICTURE_TYPE: &str = r#"
/** An instance's lists, column by column. Vertices, edges and agents are in the instance's order. */
export interface Picture {
    /** Each vertex's id. */
    ids: string[];
    /** Each vertex's label, if it has one. */
    labels: (string | undefined)[];
    /** x and y of each vertex in turn, or NaN where it has none. */
    points: Float64Array;
    /** The two vertices of each edge in turn. */
    ends: Uint32Array;
    weights: Float64Array;
    /** 1 for each edge that leads only from its first vertex to its second. */
    oneWay: Uint8Array;
    /** The path's vertices. */
    path: Uint32Array;
    /** The position of each of them. Empty if the path is broken. */
    positions: Float64Array;
    /** Each agent's id. */
    agents: string[];
    /** The vertex where each agent starts. */
    homes: Uint32Array;
    /** Each agent's budget, or NaN where it has none. */
    budgets: Float64Array;
}
"#;

pub fn picture(instance: &Instance) -> Thrown<JsValue> {
    let Instance { unit, vertices, edges, path, agents, .. } = instance;
    let positions = Course::new(instance).map(|course| course.positions).unwrap_or_default();
    let columns = [
        ("ids", to_js(&vertices.iter().map(|vertex| &vertex.id).collect::<Vec<_>>())?),
        ("labels", to_js(&vertices.iter().map(|vertex| &vertex.label).collect::<Vec<_>>())?),
        ("points", numbers(vertices.iter().flat_map(|vertex| vertex.point.unwrap_or([f64::NAN; 2])))),
        ("ends", indices(edges.iter().flat_map(|edge| [edge.from.0, edge.to.0]))),
        ("weights", numbers(edges.iter().map(|edge| unit.amount(edge.weight)))),
        ("oneWay", Uint8Array::from(&edges.iter().map(|edge| edge.one_way.into()).collect::<Vec<u8>>()[..]).into()),
        ("path", indices(path.iter().map(|vertex| vertex.0))),
        ("positions", numbers(positions.into_iter().map(|position| unit.offset(position)))),
        ("agents", to_js(&agents.iter().map(|agent| &agent.id).collect::<Vec<_>>())?),
        ("homes", indices(agents.iter().map(|agent| agent.home.0))),
        ("budgets", numbers(agents.iter().map(|agent| agent.budget.unwrap_or(f64::NAN)))),
    ];
    let picture = Object::new();
    for (name, column) in columns {
        // Setting a property of a fresh object cannot fail.
        let _ = Reflect::set(&picture, &name.into(), &column);
    }
    Ok(picture.into())
}

fn numbers(values: impl Iterator<Item = f64>) -> JsValue {
    Float64Array::from(&values.collect::<Vec<_>>()[..]).into()
}

fn indices(values: impl Iterator<Item = u32>) -> JsValue {
    Uint32Array::from(&values.collect::<Vec<_>>()[..]).into()
}
