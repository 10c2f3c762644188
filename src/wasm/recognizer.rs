//! Labels stay in JavaScript, where any string survives, and cross as numbers.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;

use super::values::{self, numbers, object};
use crate::base::{Error, Result, limits};
use crate::gesture::{self, Direction, Options, Query, Rotation, Tracing};
use crate::ink::Ink;
use crate::lattice::Theta;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(
        typescript_type = "{ theta?: number; rotation: number; direction?: boolean; closed?: boolean; \
        threshold?: number; dotSize?: number; size?: boolean; height?: boolean }"
    )]
    pub type GivenOptions;
    #[wasm_bindgen(method, getter)]
    fn theta(this: &GivenOptions) -> Option<f64>;
    #[wasm_bindgen(method, getter)]
    fn rotation(this: &GivenOptions) -> f64;
    #[wasm_bindgen(method, getter)]
    fn direction(this: &GivenOptions) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn closed(this: &GivenOptions) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn threshold(this: &GivenOptions) -> Option<f64>;
    #[wasm_bindgen(method, getter, js_name = dotSize)]
    fn dot_size(this: &GivenOptions) -> Option<f64>;
    #[wasm_bindgen(method, getter)]
    fn size(this: &GivenOptions) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn height(this: &GivenOptions) -> Option<bool>;
    #[cfg(feature = "ablation")]
    #[wasm_bindgen(method, getter)]
    fn without(this: &GivenOptions) -> Option<String>;
}

#[wasm_bindgen]
pub struct Recognizer(gesture::Recognizer<u32>);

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
    pub fn new(given: &GivenOptions) -> Result<Self> {
        let default = Options::default();
        let options = Options {
            theta: given.theta().map_or(Ok(default.theta), Theta::new)?,
            rotation: Rotation::Within(given.rotation()),
            direction: match given.direction() {
                None => Direction::Preferred,
                Some(true) => Direction::Required,
                Some(false) => Direction::Ignored,
            },
            closed: given.closed().unwrap_or(default.closed),
            threshold: given.threshold(),
            dot_size: given.dot_size().unwrap_or(default.dot_size),
            size: given.size().unwrap_or(default.size),
            height: given.height().unwrap_or(default.height),
            #[cfg(feature = "ablation")]
            without: given.without().and_then(part),
        };
        gesture::Recognizer::new(options).map(Self)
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

/// The part that has this name in [`Component`](gesture::Component).
#[cfg(feature = "ablation")]
fn part(name: String) -> Option<gesture::Component> {
    use gesture::Component::*;
    [Cleaning, Embedding, Alignment, Retracing, DirectionTieBreak, Pooling]
        .into_iter()
        .find(|part| format!("{part:?}") == name)
}
