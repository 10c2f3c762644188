use fastrand::Rng;
use proptest::prelude::*;
use proptest::sample::select;
use sumpaths::{
    Constraint, EditModel, Form, Measure, Move, State, Symbol, Theta, Trainer, Training, free_energy,
};

use crate::corpus::assert_matrix_agrees;
use crate::enumeration::{Path, all_paths, as_path};
use crate::support::{
    assert_all_close, assert_close, check, for_all, mutated, random_sequence, sequence_of, sequences,
};

/// Tables over the symbols 0 and 1, with a row and a column for no symbol and for all others.
const SIDE: usize = 4;

fn probabilities(rng: &mut Rng, count: usize, total: f64) -> Vec<f64> {
    let weights: Vec<f64> = (0..count).map(|_| 0.02 + rng.f64().powi(2)).collect();
    weights.iter().map(|weight| weight * total / weights.iter().sum::<f64>()).collect()
}

fn parity(x: &[Symbol], consumed: usize) -> usize {
    (x.len() + consumed) % 2
}

fn random_model(rng: &mut Rng, count: usize, form: Form) -> EditModel {
    let state = |initial: f64| {
        let choices = [
            (Constraint::None, 1),
            (Constraint::Previous(2), SIDE * SIDE),
            (Constraint::Position { cases: 2, step: 2 }, 2),
            (Constraint::Duration(2), 2),
            (Constraint::Duration(5), 5),
            (Constraint::function(2, parity), 2),
            (Constraint::Next(2), SIDE * SIDE),
        ];
        let (constraint, cases) = choices[rng.usize(0..6 + usize::from(form == Form::Conditional))].clone();
        let rows = |rng: &mut Rng, count: usize, width: usize, total: f64| {
            (0..count).flat_map(|_| probabilities(rng, width, total)).collect()
        };
        let inserting = 0.01 + rng.f64() / 20.0;
        let edits = match form {
            Form::Joint => probabilities(rng, SIDE * SIDE, 1.0),
            Form::Conditional => [
                vec![1.0 - inserting],
                probabilities(rng, SIDE - 1, inserting),
                rows(rng, SIDE - 1, SIDE, 1.0 - inserting),
            ]
            .concat(),
        };
        State { initial, constraint, edits, transitions: rows(rng, cases, count, 1.0) }
    };
    let initial = probabilities(&mut Rng::with_seed(count as u64), count, 1.0);
    EditModel::new(vec![0, 1], form, initial.into_iter().map(state).collect()).unwrap()
}

/// The probability of one script, by the definition. `states` has one more entry than `path`, for the stop.
fn script_probability(model: &EditModel, x: &[Symbol], y: &[Symbol], path: &Path, states: &[usize]) -> f64 {
    let index =
        |sequence: &[Symbol], at: usize| sequence.get(at).map_or(0, |&symbol| 1 + symbol.min(2) as usize);
    let (mut probability, mut spent) = (model.states()[states[0]].initial, 0);
    for (&(way, i, j), pair) in path.iter().zip(states.windows(2)) {
        let (state, consumed) = (&model.states()[pair[0]], i + usize::from(way != Move::Insert));
        let (from, to) = (
            if way == Move::Insert { 0 } else { index(x, i) },
            if way == Move::Delete { 0 } else { index(y, j) },
        );
        spent += 1;
        let case = match state.constraint {
            Constraint::None => 0,
            Constraint::Previous(_) => {
                index(x, consumed.wrapping_sub(1)) + SIDE * index(x, consumed.wrapping_sub(2))
            }
            Constraint::Next(_) => index(x, consumed) + SIDE * index(x, consumed + 1),
            Constraint::Position { .. } => usize::from(consumed >= 2),
            Constraint::Duration(longest) => longest.min(spent) - 1,
            _ => parity(x, consumed),
        };
        probability *=
            state.edits[from * SIDE + to] * state.transitions[case * model.states().len() + pair[1]];
        spent *= usize::from(pair[0] == pair[1]);
    }
    probability * model.states()[states[path.len()]].edits[0]
}

fn all_sequences(length: usize, alphabet: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..alphabet.pow(length as u32))
        .map(move |number| (0..length).map(|place| number / alphabet.pow(place as u32) % alphabet).collect())
}

fn all_outputs(longest: usize) -> impl Iterator<Item = Vec<Symbol>> {
    (0..=longest)
        .flat_map(|length| all_sequences(length, 3))
        .map(|y| y.into_iter().map(|symbol| symbol as Symbol).collect())
}

#[check]
fn probabilities_scripts_and_states_agree_with_enumeration() {
    let forms = prop_oneof![4 => Just(Form::Conditional), 1 => Just(Form::Joint)];
    let outputs = select(&[1, 2, 2, 3]).prop_flat_map(|count| (Just(count), sequences(5 - count, 3)));
    for_all(150, (sequences(3, 3), outputs, forms, any::<u64>()), |(x, (count, y), form, seed)| {
        let model = random_model(&mut Rng::with_seed(seed), count, form);
        let (mut total, mut best, mut consumers) = (0.0, 0.0, vec![0.0; x.len() * count]);
        for path in all_paths(x.len(), y.len()) {
            for states in all_sequences(path.len() + 1, count) {
                let probability = script_probability(&model, &x, &y, &path, &states);
                (total, best) = (total + probability, probability.max(best));
                for (link, state) in path.iter().zip(states).filter(|(link, _)| link.0 != Move::Insert) {
                    consumers[link.1 * count + state] += probability;
                }
            }
        }
        assert_close(model.log_probability(&x, &y).unwrap(), total.ln(), 1e-11);
        let consumers: Vec<f64> = consumers.iter().map(|part| part / total).collect();
        assert_all_close(&model.state_probabilities(&x, &y).unwrap(), &consumers, 1e-11);

        let script = model.best_script(&x, &y).unwrap();
        let path = as_path(&script.alignment.links, x.len(), y.len());
        let rescored = (0..count)
            .map(|last| script_probability(&model, &x, &y, &path, &[&script.states[..], &[last]].concat()));
        assert_all_close(
            &[script.alignment.total, rescored.fold(0.0, f64::max).ln()],
            &[best.ln(); 2],
            1e-11,
        );
    });
}

#[check]
fn the_probabilities_of_all_outputs_add_up_to_one() {
    let mut rng = Rng::with_seed(112);
    for count in [1, 2, 2, 3] {
        let model = random_model(&mut rng, count, Form::Conditional);
        assert_close(
            all_outputs(8).map(|y| model.log_probability(&[1, 7], &y).unwrap().exp()).sum(),
            1.0,
            1e-6,
        );
    }
}

#[check]
fn equal_states_give_what_one_does_at_any_length_and_its_costs_give_it_too() {
    let mut rng = Rng::with_seed(113);
    let one = random_model(&mut rng, 1, Form::Conditional);
    let twin = |initial| State {
        initial,
        constraint: Constraint::Duration(3),
        transitions: [0.3, 0.7].repeat(3),
        ..one.states()[0].clone()
    };
    let two = EditModel::new(vec![0, 1], Form::Conditional, vec![twin(0.4), twin(0.6)]).unwrap();
    for (rows, columns) in [(900, 800), (6_000, 3), (2, 5_000)] {
        let (x, y) = (sequence_of(&mut rng, rows, 2), sequence_of(&mut rng, columns, 2));
        let expected = one.states()[0].edits[0].ln()
            - free_energy(&x, &y, Theta::default(), &one.costs(0).unwrap()).unwrap();
        assert!(expected < -745.0);
        assert_all_close(
            &[&one, &two].map(|model| model.log_probability(&x, &y).unwrap()),
            &[expected; 2],
            1e-11,
        );
        assert_close(two.state_probabilities(&x, &y).unwrap().iter().sum(), rows as f64, 1e-9);
    }
}

#[check]
fn a_pair_hmm_is_the_machine_whose_cases_share_one_row() {
    let forms = select(&[Form::Conditional, Form::Joint]);
    for_all(20, (sequences(30, 3), sequences(30, 3), forms, any::<u64>()), |(x, y, form, seed)| {
        let constrained = random_model(&mut Rng::with_seed(seed), 3, form);
        let [hmm, machine] = [true, false].map(|is_free| {
            let state = |state: &State| State {
                constraint: if is_free { Constraint::None } else { state.constraint.clone() },
                transitions: state.transitions[..3].repeat(if is_free {
                    1
                } else {
                    state.transitions.len() / 3
                }),
                ..state.clone()
            };
            EditModel::new(vec![0, 1], form, constrained.states().iter().map(state).collect()).unwrap()
        });
        assert_close(machine.log_probability(&x, &y).unwrap(), hmm.log_probability(&x, &y).unwrap(), 1e-12);
        assert_matrix_agrees(&[x.clone(), y], &x, &Measure::EditModel(machine));
    });
}

#[check]
fn the_papers_first_figure_doubles_a_symbol_for_certain() {
    let copy = [1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0].to_vec();
    let insert = |symbol: usize| (0..SIDE * SIDE).map(|at| f64::from(at == 1 + symbol)).collect();
    let by_previous = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [1.0, 0.0, 0.0]].concat();
    let back =
        |edits| State { initial: 0.0, constraint: Constraint::None, edits, transitions: vec![1.0, 0.0, 0.0] };
    let first =
        State { initial: 1.0, constraint: Constraint::Previous(1), edits: copy, transitions: by_previous };
    let model =
        EditModel::new(vec![0, 1], Form::Conditional, vec![first, back(insert(0)), back(insert(1))]).unwrap();
    assert_eq!([0, 1].map(|symbol| model.log_probability(&[symbol], &[symbol; 2])), [Ok(0.0), Ok(0.0)]);
    assert_eq!(model.log_probability(&[0], &[0, 1]), Ok(f64::NEG_INFINITY));
    assert_eq!(model.sample(&[1, 0, 9], 5), Ok(vec![1, 1, 0, 0, 9]));
    assert!(model.best_script(&[0], &[0]).is_err() && model.state_probabilities(&[0], &[0]).is_err());
}

#[check]
fn the_likelihood_never_falls() {
    let mut rng = Rng::with_seed(115);
    let pairs: Vec<_> = (0..25).map(|_| random_sequence(&mut Rng::with_seed(rng.u64(..)), 9, 3)).collect();
    let pairs: Vec<_> = pairs.into_iter().map(|x| [mutated(&mut rng, &x, 2, 3), x]).collect();
    for round in 0..12 {
        let mut training = Training::default();
        training.form = [Form::Conditional, Form::Joint][round % 2];
        training.constraints = random_model(&mut rng, 1 + round % 3, training.form)
            .states()
            .iter()
            .map(|state| state.constraint.clone())
            .collect();
        (training.smoothing, training.tolerance, training.iterations) =
            ([0.0, 1e-3, 0.3][round / 4], 0.0, 25);
        let mut trainer = Trainer::new(&pairs, &training).unwrap();
        let first: f64 = pairs.iter().map(|[x, y]| trainer.model().log_probability(x, y).unwrap()).sum();
        let likelihoods: Vec<f64> = std::iter::from_fn(|| trainer.step().unwrap()).collect();
        assert_close(likelihoods[0], first, 1e-12);
        assert!(
            likelihoods.windows(2).all(|pair| pair[1] >= pair[0] - 1e-9) && likelihoods[24] > first + 1.0,
            "{likelihoods:?}"
        );
    }
}

#[check]
fn a_known_model_is_recovered_from_its_own_samples() {
    let table = |inserting: f64, [deleted, kept, changed]: [f64; 3]| {
        let rows =
            [[deleted, kept, changed, 0.0], [deleted, changed, kept, 0.0], [0.0, 0.0, 0.0, 1.0]].concat();
        [
            vec![1.0 - inserting, inserting / 2.0, inserting / 2.0, 0.0],
            rows.iter().map(|share| share * (1.0 - inserting)).collect(),
        ]
        .concat()
    };
    let constraint = Constraint::Duration(2);
    let state = |initial, edits, transitions: [f64; 4]| State {
        initial,
        constraint: constraint.clone(),
        edits,
        transitions: transitions.to_vec(),
    };
    let states = vec![
        state(0.8, table(0.02, [0.02, 0.96, 0.02]), [0.95, 0.05, 0.8, 0.2]),
        state(0.2, table(0.04, [0.04, 0.06, 0.9]), [0.05, 0.95, 0.3, 0.7]),
    ];
    let known = EditModel::new(vec![0, 1], Form::Conditional, states).unwrap();
    let mut rng = Rng::with_seed(116);
    let pairs: Vec<_> = (0..500)
        .map(|seed| (sequence_of(&mut rng, 12, 2), seed))
        .map(|(x, seed)| [x.clone(), known.sample(&x, seed).unwrap()])
        .collect();

    let mut training = Training::default();
    (training.constraints, training.iterations) = (vec![constraint.clone(); 2], 50);
    for (learned, known) in EditModel::train(&pairs, &training).unwrap().states().iter().zip(known.states()) {
        assert_all_close(&learned.edits[..3 * SIDE], &known.edits[..3 * SIDE], 0.06);
        assert_all_close(
            &[&learned.transitions[..], &[learned.initial]].concat(),
            &[&known.transitions[..], &[known.initial]].concat(),
            0.1,
        );
    }
}
