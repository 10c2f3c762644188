//! Labels stay in JavaScript, where any string survives, and cross as numbers.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;

use super::values::{self, numbers, object};
use crate::gesture::{Direction, Options, Rotation, Tracing};
use crate::{Ink, Result, Theta};

#[wasm_bindgen]
pub struct Recognizer(crate::Recognizer<u32>);

fn tracing(tracing: &Tracing) -> JsValue {
    let lifted: Vec<u8> = tracing.lifted.iter().map(|&is_lifted| is_lifted.into()).collect();
    object(&[
        ("points", numbers(&values::coordinates(&tracing.points))),
        ("codes", Uint8Array::from(tracing.codes.as_slice()).into()),
        ("lifted", Uint8Array::from(lifted.as_slice()).into()),
    ])
}

#[wasm_bindgen]
impl Recognizer {
    #[wasm_bindgen(constructor)]
    pub fn new(
        theta: Option<f64>,
        rotation: f64,
        direction: Option<bool>,
        closed: bool,
        threshold: Option<f64>,
    ) -> Result<Self> {
        let default = Options::default();
        let options = Options {
            theta: theta.map_or(Ok(default.theta), Theta::new)?,
            rotation: Rotation::Within(rotation),
            direction: match direction {
                None => Direction::Preferred,
                Some(true) => Direction::Required,
                Some(false) => Direction::Ignored,
            },
            closed,
            threshold,
            ..default
        };
        crate::Recognizer::new(options).map(Self)
    }

    pub fn add(&mut self, label: u32, packed: &[f64]) -> Result<u32> {
        self.0.add(label, Ink::from_packed(packed)?)
    }

    #[wasm_bindgen(js_name = removeLabel)]
    pub fn remove_label(&mut self, label: u32) -> usize {
        self.0.remove(|template| *template.label == label)
    }

    /// `ids` must be in rising order.
    #[wasm_bindgen(js_name = removeTemplates)]
    pub fn remove_templates(&mut self, ids: &[f64]) -> usize {
        self.0.remove(|template| ids.binary_search_by(|id| id.total_cmp(&template.id.into())).is_ok())
    }

    pub fn labels(&self) -> Vec<u32> {
        self.0.labels().to_vec()
    }

    #[wasm_bindgen(unchecked_return_type = "{ id: number; label: number; strokes: Float64Array[] }[]")]
    pub fn templates(&self) -> Array {
        let listed = self.0.templates().map(|template| {
            let strokes: Array =
                template.ink.strokes().map(|stroke| numbers(&values::coordinates(stroke))).collect();
            object(&[
                ("id", template.id.into()),
                ("label", (*template.label).into()),
                ("strokes", strokes.into()),
            ])
        });
        listed.collect()
    }

    /// 1 for a match and otherwise 0, and then each candidate's label, confidence and distance.
    pub fn recognize(&self, packed: &[f64], limit: f64) -> Result<Vec<f64>> {
        let recognition = self.0.recognize(&Ink::from_packed(packed)?, limit as usize);
        let mut flat = vec![f64::from(u8::from(recognition.label.is_some()))];
        for candidate in recognition.candidates {
            flat.extend([f64::from(*candidate.label), candidate.confidence, candidate.distance]);
        }
        Ok(flat)
    }

    /// `label` must have a template.
    pub fn explain(&self, packed: &[f64], label: u32, theta: Option<f64>) -> Result<JsValue> {
        let explanation =
            self.0.explain(&Ink::from_packed(packed)?, &label, theta.map(Theta::new).transpose()?);
        let explanation = explanation.ok_or(crate::Error::EmptyDrawing)?;
        Ok(object(&[
            ("lattice", values::lattice(&explanation.lattice)),
            ("templateId", explanation.template_id.into()),
            ("distance", explanation.distance.into()),
            ("shapeDistance", explanation.shape_distance.into()),
            ("alignmentDistance", explanation.alignment_distance.into()),
            ("retraceCost", explanation.retrace_cost.into()),
            ("drawing", tracing(&explanation.drawing)),
            ("template", tracing(&explanation.template)),
        ]))
    }

    /// Each pair's two labels and risk.
    pub fn confusions(&self) -> Vec<f64> {
        let confusions = self.0.confusions();
        confusions
            .iter()
            .flat_map(|pair| [f64::from(*pair.labels[0]), f64::from(*pair.labels[1]), pair.risk])
            .collect()
    }
}

#[cfg(feature = "ablation")]
#[wasm_bindgen]
impl Recognizer {
    /// The default recogniser less one part, named as in [`Part`](crate::gesture::Part).
    pub fn without(name: &str) -> Option<Self> {
        use crate::gesture::Part::*;
        let parts = [Deslanting, Embedding, Alignment, Warping, Retracing, LengthAllowance, Pooling];
        let without = Some(parts.into_iter().find(|part| format!("{part:?}") == name)?);
        crate::Recognizer::new(Options { without, ..Options::default() }).ok().map(Self)
    }
}
