//! Labelled strokes, and how they are moved about as a page is put together.

use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Point;

use data_generator::letterforms::glyph::{bounds, length, point};

/// In the order of the network's outputs.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Writing,
    Drawing,
    Scribble,
    /// What a scribble covers.
    Erased,
}

#[derive(Clone)]
pub struct Mark {
    pub points: Vec<Point>,
    pub role: Role,
    /// Shared by the strokes of one line, and by a stroke and the one that goes over it.
    pub line: u64,
    pub twin: Option<u64>,
}

#[derive(Clone, Default)]
pub struct Sheet {
    pub marks: Vec<Mark>,
}

impl Sheet {
    pub fn of(role: Role, strokes: impl IntoIterator<Item = Vec<Point>>) -> Self {
        Self { marks: strokes.into_iter().map(|points| Mark { points, role, line: 0, twin: None }).collect() }
    }

    pub fn add(&mut self, other: Self) {
        self.marks.extend(other.marks);
    }

    pub fn draw(&mut self, strokes: impl IntoIterator<Item = Vec<Point>>) {
        self.add(Self::of(Role::Drawing, strokes));
    }

    pub fn points(&self) -> impl Iterator<Item = Point> {
        self.marks.iter().flat_map(|mark| mark.points.iter().copied())
    }

    /// The top left and bottom right corners.
    pub fn bounds(&self) -> (Point, Point) {
        bounds(self.points())
    }

    pub fn distance_to(&self, at: Point) -> f64 {
        self.points().map(|other| length(other - at)).fold(f64::MAX, f64::min)
    }

    pub fn transform(&mut self, mut change: impl FnMut(Point) -> Point) {
        self.marks.iter_mut().flat_map(|mark| &mut mark.points).for_each(|at| *at = change(*at));
    }

    pub fn shifted(mut self, by: Point) -> Self {
        self.transform(|at| at + by);
        self
    }

    pub fn centred_on(self, middle: Point) -> Self {
        let (low, high) = self.bounds();
        self.shifted(middle - (low + high) / 2.0)
    }

    pub fn turn(&mut self, angle: f64) {
        let (sin, cos) = angle.sin_cos();
        self.transform(|Point { x, y }| point(x * cos - y * sin, x * sin + y * cos));
    }

    /// Rounds the points as a screen does, and makes taps of the smallest strokes as some devices do.
    pub fn digitize(&mut self, random: &mut Rng) {
        let pixels = if random.chance(0.4) { random.scale_between(7.0, 40.0) } else { 1000.0 };
        let (tap, width) = (*random.pick(&[0.0, 0.0, 0.15, 0.3]), random.factor(0.12));
        self.transform(|at| point((at.x * width * pixels).round(), (at.y * pixels).round()) / pixels);
        for mark in &mut self.marks {
            if mark.points.iter().all(|&at| length(at - mark.points[0]) < tap) {
                mark.points.truncate(1);
            }
        }
    }

    pub fn to_json(&self) -> serde_json::Value {
        let points = |mark: &Mark| mark.points.iter().map(|at| [at.x, at.y]).collect::<Vec<_>>();
        serde_json::json!({
            "strokes": self.marks.iter().map(points).collect::<Vec<_>>(),
            "roles": self.marks.iter().map(|mark| mark.role as u8).collect::<Vec<_>>(),
        })
    }
}
