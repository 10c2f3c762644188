//! Strokes in their places on a page, which is fitted to the unit square.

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

/// The strokes from left to right, so that nothing later depends on the order in which they came.
pub fn place<'a>(shapes: &[&'a Shape]) -> Vec<Placed<'a>> {
    let page = shapes.iter().fold(Bounds::EMPTY, |page, shape| page.union(shape.bounds));
    let frame = Frame::around(&[page.low, page.high]);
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
