//! Saving and opening. `tests/node/saved-both-ways.test.js` holds JavaScript to the same fixtures.

use serde_json::{Value, from_str, from_value, json, to_string, to_value};
use sumpaths::gesture::{Direction, Options, Rotation};
use sumpaths::{Constraint, EditModel, Ink, Recognizer, SymbolName, Theta, Training, symbols};

use crate::support::{assert_close, check, theta};

const RECOGNIZER_V1: &str = include_str!("../fixtures/recognizer-v1.json");
const EDIT_MODEL_V1: &str = include_str!("../fixtures/edit-model-v1.json");

fn both_ways() -> Value {
    from_str(include_str!("../fixtures/saved-both-ways.json")).unwrap()
}

fn ink(strokes: &Value) -> Ink {
    Ink::new(&from_value::<Vec<Vec<[f64; 2]>>>(strokes.clone()).unwrap()).unwrap()
}

fn names(sequence: &Value) -> Vec<SymbolName> {
    let name = |item: &Value| item.as_f64().map_or_else(|| item.as_str().unwrap().into(), SymbolName::from);
    sequence.as_array().unwrap().iter().map(name).collect()
}

fn trained(pairs: &[[Vec<u32>; 2]], constraint: Constraint) -> EditModel {
    let mut training = Training::default();
    (training.constraints, training.iterations) = (vec![constraint; 2], 2);
    EditModel::train(pairs, &training).unwrap()
}

#[check]
fn a_recogniser_is_saved_as_javascript_saves_it_and_opens_with_the_same_results() {
    let mut options = [Options::default(); 3];
    let [_, strict, loose] = &mut options;
    (strict.theta, strict.rotation, strict.direction) =
        (theta(1.5), Rotation::Within(0.5), Direction::Required);
    (strict.threshold, strict.dot_size, strict.size) = (Some(0.25), 0.1, true);
    (loose.theta, loose.rotation, loose.direction) = (Theta::BEST_PATH, Rotation::Any, Direction::Ignored);
    (loose.closed, loose.height) = (true, true);

    let fixture = both_ways();
    let drawing = ink(&fixture["drawing"]["strokes"]);
    for (index, options) in options.into_iter().enumerate() {
        let saved = &fixture["recognizers"][index];
        let mut taught = Recognizer::new(options).unwrap();
        for template in saved["templates"].as_array().unwrap() {
            taught.add(template["label"].as_str().unwrap().to_owned(), ink(&template["strokes"])).unwrap();
        }
        assert_eq!(to_value(&taught).unwrap(), *saved);
        let opened: Recognizer = from_value(saved.clone()).unwrap();
        assert_eq!(*opened.options(), options);
        assert_eq!(opened.recognize(&drawing, 5), taught.recognize(&drawing, 5));
        assert_eq!(fixture["drawing"]["label"], *opened.recognize(&drawing, 1).candidates[0].label);
    }
}

#[check]
fn an_edit_model_from_javascript_gives_its_probabilities_and_is_saved_unchanged() {
    for case in both_ways()["editModels"].as_array().unwrap() {
        let callback = |state: usize, _: &[u32], consumed: usize| (state + consumed) % 2;
        let model = EditModel::deserialize_with_callback(&case["saved"], callback).unwrap();
        let [x, y] = ["x", "y"].map(|side| model.encode(names(&case[side])));
        assert_close(model.log_probability(&x, &y).unwrap(), case["logProbability"].as_f64().unwrap(), 1e-12);
        assert_eq!(to_value(&model).unwrap(), case["saved"]);
    }
}

#[check]
fn files_of_version_1_open() {
    let recognizer: Recognizer = from_str(RECOGNIZER_V1).unwrap();
    assert_eq!(recognizer.labels(), ["v", "¡"]);
    assert_eq!(recognizer.options().direction, Direction::Preferred);
    let model: EditModel = from_str(EDIT_MODEL_V1).unwrap();
    assert_eq!(to_value(&model).unwrap(), from_str::<Value>(EDIT_MODEL_V1).unwrap());
}

#[check]
fn a_damaged_or_newer_file_is_refused_with_the_cause_that_javascript_gives() {
    let refusals: Value = from_str(include_str!("../fixtures/saved-refusals.json")).unwrap();
    let refuse = |file: &str, text: &str, open: fn(&str) -> Option<serde_json::Error>| {
        for case in refusals[file].as_array().unwrap() {
            let mut damaged: Value = from_str(text).unwrap();
            *damaged.pointer_mut(case["at"].as_str().unwrap()).unwrap() = case["value"].clone();
            let message = open(&damaged.to_string()).map(|error| error.to_string()).unwrap_or_default();
            assert!(message.contains(case["cause"].as_str().unwrap()), "{case} gave {message:?}");
        }
    };
    refuse("recognizer-v1.json", RECOGNIZER_V1, |text| from_str::<Recognizer>(text).err());
    refuse("edit-model-v1.json", EDIT_MODEL_V1, |text| from_str::<EditModel>(text).err());
}

#[check]
fn labels_of_other_types_are_saved_as_strings() {
    let mut recognizer = Recognizer::default();
    recognizer.add(7u8, Ink::new(&[[[0.0, 0.0], [5.0, 0.0], [2.0, 9.0]]]).unwrap()).unwrap();
    let saved = to_value(&recognizer).unwrap();
    assert_eq!(saved["templates"][0]["label"], "7");
    assert_eq!(from_value::<Recognizer<u8>>(saved).unwrap().labels(), [7]);
    let refusal = from_str::<Recognizer<u8>>(RECOGNIZER_V1).err().unwrap().to_string();
    assert!(refusal.contains("templates[0].label: invalid digit"), "{refusal}");
}

#[check]
fn a_model_trained_in_rust_keeps_its_symbols() {
    let cases = [
        ([symbols("é\t😀"), symbols("é")], json!(["\t", "é", "😀"])),
        ([vec![0, 7, 97], vec![7]], json!([0, 7, 97])),
        ([vec![97, 0xd800], vec![u32::MAX]], json!([97, 0xd800, u32::MAX])),
    ];
    for (pair, expected) in cases {
        let model = trained(std::slice::from_ref(&pair), Constraint::Previous(0));
        assert_eq!(to_value(&model).unwrap()["symbols"], expected);
        let opened: EditModel = from_str(&to_string(&model).unwrap()).unwrap();
        assert_eq!(opened.symbols(), model.symbols());
        assert_eq!(opened.log_probability(&pair[0], &pair[1]), model.log_probability(&pair[0], &pair[1]));
    }
}

#[check]
fn names_must_differ_and_outlast_further_training() {
    let pairs = [[vec![0, 1], vec![1]]];
    let model = trained(&pairs, Constraint::None);
    assert!(model.clone().with_symbol_names(|_| "same").is_err());
    assert!(model.clone().with_symbol_names(|symbol| 1.0 / f64::from(symbol)).is_err());
    let mut training = Training::default();
    training.start = Some(model.with_symbol_names(|symbol| ["the", "cat"][symbol as usize]).unwrap());
    assert_eq!(EditModel::train(&pairs, &training).unwrap().symbol_names(), ["the".into(), "cat".into()]);
}
