//! These need no data: they try the classes that are synthesised.

use fastrand::Rng;
use sumpaths::gesture::inputs::Inputs;
use sumpaths::{Ink, Recognizer};

use crate::blobs::fill_group;
use crate::composites::{adjoined_group, enclosed_group, mark_group};
use crate::counts::count_group;
use crate::glyphs::glyph_group;
use crate::group::CLASSES_PER_GROUP;
use crate::noise::augment;
use crate::paths::{corner_group, marked_group, path_group};
use crate::shapes::shape_group;

#[test]
fn a_class_is_told_from_the_others_of_its_group_and_makes_finite_inputs() {
    let rng = &mut Rng::with_seed(1);
    let enclosed = |rng: &mut Rng| enclosed_group(mark_group(rng), rng);
    // The drawings of one shape differ in their proportions, which would drown a small part beside it.
    let adjoined = |rng: &mut Rng| adjoined_group(&corner_group(rng), mark_group(rng), rng);
    for make in [
        path_group,
        corner_group,
        marked_group,
        shape_group,
        glyph_group,
        count_group,
        fill_group,
        enclosed,
        adjoined,
    ] {
        let mut right = 0;
        for _ in 0..5 {
            let (mut group, mut recognizer) = (make(rng), Recognizer::default());
            assert_eq!(group.len(), CLASSES_PER_GROUP);
            group
                .iter_mut()
                .flat_map(|class| &mut class.drawings)
                .for_each(|drawing| augment(drawing, 0.6, rng));
            let inks =
                group.iter().map(|class| class.drawings.each_ref().map(|drawing| Ink::new(drawing).unwrap()));
            let inks: Vec<_> = inks.collect();
            for (label, [template, ..]) in inks.iter().enumerate() {
                assert!(Inputs::new(template, false).grid().iter().all(|value| value.is_finite()));
                recognizer.add(label, template.clone()).unwrap();
            }
            for (label, [_, query, _]) in inks.iter().enumerate() {
                right += usize::from(*recognizer.recognize(query, 1).candidates[0].label == label);
            }
        }
        assert!(right >= 14, "{right} of 20");
    }
}
