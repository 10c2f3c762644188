//! One call from each family: `cargo run --example tour`.

use sumpaths::{
    Corpus, Costs, Cyclic, Embedding, Ink, Language, Measure, Mode, Recognizer, Result, Scores, Theta,
    VectorMeasure, align, cyclic_distance, embedded_score, sop_distance, symbols,
};

fn main() -> Result<()> {
    let mut recognizer = Recognizer::default();
    recognizer.add("tick", Ink::new(&[[[0.0, 5.0], [3.0, 9.0], [10.0, 0.0]]])?)?;
    recognizer.add("cross", Ink::new(&[[[0.0, 0.0], [9.0, 9.0]], [[9.0, 0.0], [0.0, 9.0]]])?)?;
    let drawing = Ink::new(&[[[52.0, 11.0], [10.0, 48.0]], [[8.0, 9.0], [50.0, 52.0]]])?;
    println!("The drawing is {:?}", recognizer.recognize(&drawing, 1).label);

    let (a, b) = (symbols("kitten"), symbols("sitting"));
    println!("{}", align(&a, &b, &Scores::default(), Mode::Global)?.to_text(&a, &b));
    for theta in [0.0, 1.0, 4.0, f64::INFINITY] {
        println!(
            "At θ = {theta} the distance is {:.3}",
            sop_distance(&a, &b, Theta::new(theta)?, &Costs::default())?
        );
    }
    println!("As cycles: {}", cyclic_distance(&a, &symbols("tenkit"), &Cyclic::default())?);
    let pairs = Embedding::new(Language::KGrams(2));
    println!("By pairs of letters: {}", embedded_score(&a, &b, &pairs, &VectorMeasure::manhattan())?);

    let typing = Measure::OsaDistance { costs: Costs::default(), transpose: 1.0, max: f64::INFINITY };
    let corpus = Corpus::new(&[a, b], typing)?;
    println!("Nearest to \"mitten\": {:?}", corpus.nearest(&symbols("mitten"), 1)?);
    Ok(())
}
