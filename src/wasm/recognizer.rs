//! Labels cross as numbers. Their strings stay in JavaScript, since a Rust string cannot hold every one of them.

use js_sys::{Array, Uint8Array};
use serde::de::IgnoredAny;
use wasm_bindgen::prelude::*;

use super::saved::{Document, Verbatim, to_object};
use super::values::{self, numbers, object};
use crate::base::{Error, Result, limits};
use crate::gesture::saved::{FORMAT, SavedOptions, SavedRecognizer};
use crate::gesture::{self, Query, Tracing};
use crate::ink::Ink;
use crate::lattice::Theta;
use crate::saved::{Object, Source};

/// The options are also kept as they were given, to be saved that way.
#[wasm_bindgen]
pub struct Recognizer(gesture::Recognizer<u32>, SavedOptions);

/// Checks all of a saved recogniser but the contents of its templates, which `addAll` checks.
#[wasm_bindgen(js_name = checkSavedRecognizer)]
pub fn check_saved_recognizer(saved: JsValue) -> std::result::Result<(), JsValue> {
    let saved: SavedRecognizer<Vec<IgnoredAny>> = FORMAT.open(&Document::new(saved))?;
    saved.options.fields.options()?;
    Ok(())
}

fn strokes(ink: &Ink) -> JsValue {
    ink.strokes().map(|stroke| numbers(&values::coordinates(stroke))).collect::<Array>().into()
}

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
    pub fn new(options: JsValue) -> std::result::Result<Self, JsValue> {
        let given: SavedOptions = Document::new(options).read()?;
        Ok(Self(gesture::Recognizer::new(given.options()?)?, given.for_json()))
    }

    pub fn save(&self, templates: JsValue) -> std::result::Result<JsValue, JsValue> {
        let options = Object { fields: self.1.clone() };
        to_object(FORMAT.document(SavedRecognizer { options, templates: Verbatim(templates) }))
    }

    pub fn add(&mut self, label: u32, packed: &[f64]) -> Result<u32> {
        self.0.add(label, Ink::from_packed(packed)?)
    }

    /// Lets JavaScript refuse too many templates before it adds the first.
    #[wasm_bindgen(js_name = checkRoomFor)]
    pub fn check_room_for(&self, count: f64) -> Result<()> {
        limits::TEMPLATES.check(self.0.templates().len().saturating_add(count as usize))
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
            object(&[
                ("id", template.id.into()),
                ("label", (*template.label).into()),
                ("strokes", strokes(template.ink)),
            ])
        });
        listed.collect()
    }

    /// 1 for a match and otherwise 0, and then each candidate's label, confidence, distance and progress.
    pub fn recognize(
        &self,
        packed: &[f64],
        limit: f64,
        labels: Option<Vec<u32>>,
        unfinished: bool,
    ) -> Result<Vec<f64>> {
        let query = Query { limit: limit as usize, labels: labels.as_deref(), unfinished };
        let answer = self.0.answer(&Ink::from_packed(packed)?, &query)?;
        let mut flat = vec![f64::from(u8::from(answer.recognition.label.is_some()))];
        for (candidate, progress) in answer.recognition.candidates.iter().zip(answer.progress) {
            flat.extend([f64::from(*candidate.label), candidate.confidence, candidate.distance, progress]);
        }
        Ok(flat)
    }

    #[wasm_bindgen(
        unchecked_return_type = "{ label: number; templateId: number; strokes: Float64Array[]; transform: Float64Array } | null"
    )]
    pub fn snap(&self, packed: &[f64], label: Option<u32>) -> Result<JsValue> {
        let snap = self.0.snap(&Ink::from_packed(packed)?, label.as_ref())?;
        Ok(snap.map_or(JsValue::NULL, |snap| {
            object(&[
                ("label", (*snap.label).into()),
                ("templateId", snap.template_id.into()),
                ("strokes", strokes(&snap.ink)),
                ("transform", numbers(&snap.transform)),
            ])
        }))
    }

    /// `label` must have a template.
    pub fn explain(&self, packed: &[f64], label: u32, theta: Option<f64>) -> Result<JsValue> {
        let explanation =
            self.0.explain(&Ink::from_packed(packed)?, &label, theta.map(Theta::new).transpose()?);
        let explanation = explanation.ok_or(Error::EmptyDrawing)?;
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
    /// Gives an empty recogniser with the same options, and the component of this name switched off.
    pub fn without(self, name: &str) -> Result<Self> {
        use gesture::Component::*;
        let components = [Cleaning, Embedding, Alignment, Retracing, DirectionTieBreak, Pooling];
        let without = components.into_iter().find(|component| format!("{component:?}") == name);
        Ok(Self(gesture::Recognizer::new(gesture::Options { without, ..*self.0.options() })?, self.1))
    }

    pub fn evidence(&self, packed: &[f64]) -> Result<JsValue> {
        let (ranking, evidence) = self.0.evidence(&Ink::from_packed(packed)?);
        let (labels, scores): (Vec<_>, Vec<_>) =
            ranking.iter().map(|&(&label, score)| (f64::from(label), score)).unzip();
        Ok(object(&[
            ("labels", numbers(&labels)),
            ("scores", numbers(&scores)),
            ("evidence", numbers(&evidence)),
        ]))
    }
}
