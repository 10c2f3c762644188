//! Results as plain JavaScript objects. Serde would turn typed arrays into ordinary ones.

use js_sys::{Float64Array, Object, Reflect};
use wasm_bindgen::prelude::*;

use crate::ink::Point;
use crate::lattice::Lattice;

pub fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new();
    for (name, value) in fields {
        // Setting a field of a new plain object cannot fail.
        let _ = Reflect::set(&object, &JsValue::from_str(name), value);
    }
    object.into()
}

pub fn numbers(values: &[f64]) -> JsValue {
    Float64Array::from(values).into()
}

pub fn coordinates(points: &[Point]) -> Vec<f64> {
    points.iter().flat_map(|point| [point.x, point.y]).collect()
}

pub fn lattice(lattice: &Lattice) -> JsValue {
    let links = [
        ("delete", numbers(&lattice.links.delete)),
        ("insert", numbers(&lattice.links.insert)),
        ("substitute", numbers(&lattice.links.substitute)),
    ];
    object(&[
        ("rows", lattice.rows.into()),
        ("columns", lattice.columns.into()),
        ("nodes", numbers(&lattice.nodes)),
        ("links", object(&links)),
        ("expected", lattice.expected.into()),
        ("logPartition", lattice.log_partition.into()),
        ("entropy", lattice.entropy.into()),
    ])
}
