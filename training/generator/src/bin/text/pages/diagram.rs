//! Diagrams: labelled boxes on a loose grid, joined by arrows.

use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Point;

use super::figures::{arrow, oval, polygon, polyline, rectangle};
use super::sheet::Sheet;
use super::writing::Scribe;
use data_generator::letterforms::glyph::point;

fn formula(random: &mut Rng) -> String {
    let form = *random.pick(&[
        "a=a+0",
        "a<a",
        "a>0?",
        "a=0",
        "a(a)",
        "a=a*a",
        "a[a]=a",
        "a-0",
        "a=(a+a)/0",
        "a",
        "0",
    ]);
    let fill = |symbol| match symbol {
        'a' => random.character("abcijkmnrxyzABFMNST"),
        '0' => random.character("0011123456789"),
        other => other,
    };
    form.chars().map(fill).collect()
}

/// A box about the origin with its label, and half of its size.
fn node(scribe: &Scribe, random: &mut Rng) -> (Sheet, Point) {
    let (mut sheet, spacing) = (Sheet::default(), random.between(2.7, 4.2));
    for index in 0..*random.pick(&[1, 1, 1, 2, 3]) {
        let text =
            if random.chance(0.35) { formula(random) } else { scribe.text(random.usize(1..3), random) };
        let line = scribe.line(text.chars().take(14).collect::<String>().trim(), random);
        sheet.add(line.centred_on(point(random.bell(0.6), spacing * f64::from(index))));
    }
    let ((low, high), origin) = (sheet.bounds(), point(0.0, 0.0));
    let margin = point(random.scale_between(0.4, 3.5), random.scale_between(0.3, 2.2));
    let (mut sheet, mut half) = (
        sheet.centred_on(point(random.bell(0.3) * margin.x, random.bell(0.3) * margin.y)),
        (high - low) / 2.0 + margin,
    );
    let outline = match random.usize(0..10) {
        0..4 => rectangle(origin, half, 0.0, random),
        4 => rectangle(origin, half + point(0.5, 0.0), random.between(0.2, 0.7), random),
        5..7 => {
            half = point(half.x * 1.3, half.y * 1.7);
            polygon(
                &[point(0.0, -half.y), point(half.x, 0.0), point(0.0, half.y), point(-half.x, 0.0)],
                random,
            )
        }
        7..9 => {
            half = half * 1.1;
            oval(origin, half, random.between(0.4, 1.0), random)
        }
        _ => {
            (sheet, half) = (Sheet::default(), point(1.0, 1.0) * random.between(0.6, 1.8));
            oval(origin, half, 1.0, random)
        }
    };
    sheet.draw(outline);
    (sheet, half)
}

/// Joins two boxes, each a middle and a half size, from the side of one to the side of the other.
fn connect(
    sheet: &mut Sheet,
    scribe: &Scribe,
    [(a, own), (b, other)]: [(Point, Point); 2],
    head: f64,
    random: &mut Rng,
) {
    let (way, gap) = (b - a, random.between(-0.1, 0.5));
    let across = |at: Point, half: Point, sign: f64| at + point(sign * way.x.signum() * (half.x + gap), 0.0);
    let down = |at: Point, half: Point, sign: f64| at + point(0.0, sign * way.y.signum() * (half.y + gap));
    let corners = if way.x.abs() < own.x.max(other.x) {
        vec![down(a, own, 1.0), down(b, other, -1.0)]
    } else if way.y.abs() < own.y.max(other.y) {
        vec![across(a, own, 1.0), across(b, other, -1.0)]
    } else {
        let corner =
            if random.chance(0.7) { point(b.x, a.y) } else { point(b.x - 0.2 * way.x, a.y + 0.3 * way.y) };
        vec![across(a, own, 1.0), corner, down(b, other, -1.0)]
    };
    if corners.len() == 3 && random.chance(0.4) {
        sheet.draw([polyline(&corners[..2], random)]);
        sheet.draw(arrow(&corners[1..], head, random));
    } else {
        sheet.draw(if random.chance(0.9) {
            arrow(&corners, head, random)
        } else {
            vec![polyline(&corners, random)]
        });
    }
    if random.chance(0.35) {
        let text = *random.pick(&["yes", "no", "Yes", "No", "Y", "N", "true", "false", "ok", "1", "0"]);
        let (label, side) = (scribe.line(text, random), corners[1] - corners[0]);
        let ((low, high), gap) = (label.bounds(), random.between(0.2, 1.0));
        let offset = match side.x.abs() > side.y.abs() {
            true => point(0.0, -(high.y - low.y) / 2.0 - gap),
            false => point(random.sign() * ((high.x - low.x) / 2.0 + gap), 0.0),
        };
        sheet.add(label.centred_on(corners[0] + side * 0.45 + offset));
    }
}

pub fn diagram(scribe: &Scribe, random: &mut Rng) -> Sheet {
    let (columns, head) = (random.usize(1..3), random.scale_between(0.5, 1.6));
    let nodes: Vec<(Sheet, Point)> = (0..random.usize(2..6)).map(|_| node(scribe, random)).collect();
    let pitch = 2.0 * nodes.iter().map(|(_, half)| half.x).fold(0.0, f64::max) + random.between(3.0, 8.0);
    let (mut sheet, mut boxes, mut top) = (Sheet::default(), Vec::new(), 0.0);
    for row in nodes.chunks(columns) {
        let height = row.iter().map(|(_, half)| half.y).fold(0.0, f64::max);
        for (column, (node, half)) in row.iter().enumerate() {
            let middle = point(pitch * column as f64 + random.bell(0.4), top + height + random.bell(0.3));
            sheet.add(node.clone().shifted(middle));
            boxes.push((middle, *half));
        }
        top += 2.0 * height + random.scale_between(2.0, 7.0);
    }
    for to in 1..boxes.len() {
        let from = to - random.usize(1..=to.min(if to % columns == 1 { 3 } else { columns }));
        let ends = if random.chance(0.8) { [boxes[from], boxes[to]] } else { [boxes[to], boxes[from]] };
        connect(&mut sheet, scribe, ends, head * random.factor(0.15), random);
    }
    sheet
}
