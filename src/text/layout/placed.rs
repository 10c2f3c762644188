//! Strokes in their places on a page, which is fitted within the unit square.

use super::bounds::Bounds;
use super::shape::{OUTLINE, Shape};
use crate::ink::{Frame, Point};

/// Lengths are never taken to be less than this, so that a lone dot has a size.
pub const TINY: f64 = 1e-12;

pub struct Placed<'a> {
    pub shape: &'a Shape,
    /// Its index among the strokes as they were given.
    pub index: usize,
    pub bounds: Bounds,
    pub centre: Point,
    /// The longer side of its box.
    pub size: f64,
    pub height: f64,
    pub length: f64,
    /// The outline, from `centre`.
    pub xs: [f32; OUTLINE],
    pub ys: [f32; OUTLINE],
}

/// The corners of a page, moved out to multiples of a power of two. A new stroke then seldom moves the others.
fn rounded_out(page: Bounds) -> [Point; 2] {
    let cell = page.size().x.max(page.size().y).log2().floor().exp2();
    let round =
        |at: Point, way: fn(f64) -> f64| Point { x: way(at.x / cell) * cell, y: way(at.y / cell) * cell };
    let corners = [round(page.low, f64::floor), round(page.high, f64::ceil)];
    if corners.iter().all(|at| at.x.is_finite() && at.y.is_finite()) {
        corners
    } else {
        [page.low, page.high]
    }
}

/// The strokes from left to right, so that nothing later depends on the order in which they came.
pub fn place<'a>(shapes: &[&'a Shape]) -> Vec<Placed<'a>> {
    let page = shapes.iter().fold(Bounds::EMPTY, |page, shape| page.union(shape.bounds));
    let frame = Frame::around(&rounded_out(page));
    let place = |(index, &shape): (usize, &&'a Shape)| {
        let bounds = Bounds { low: frame.fit(shape.bounds.low), high: frame.fit(shape.bounds.high) };
        let size = bounds.size().x.max(bounds.size().y);
        let outline = shape.outline.map(|at| (at - shape.centre) * size);
        Placed {
            shape,
            index,
            bounds,
            centre: bounds.low + shape.centre * size,
            size,
            height: shape.height * size,
            length: shape.length * size,
            xs: outline.map(|at| at.x as f32),
            ys: outline.map(|at| at.y as f32),
        }
    };
    let mut placed: Vec<Placed> = shapes.iter().enumerate().map(place).collect();
    let key = |stroke: &Placed| [stroke.centre.x, stroke.centre.y, stroke.length].map(f64::to_bits);
    placed.sort_by_key(key);
    placed
}
