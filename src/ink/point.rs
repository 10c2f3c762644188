use std::ops::{Add, Div, Mul, Sub};

/// A place on the page, or the move between two. y grows downward.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// Rightward.
    pub x: f64,
    /// Downward.
    pub y: f64,
}

impl Point {
    /// The unit vector at `angle` from the x axis towards the y axis.
    pub(crate) fn at_angle(angle: f64) -> Self {
        Self { x: angle.cos(), y: angle.sin() }
    }

    /// Reflected in the x axis. For a unit vector that stands for a rotation, this is the inverse rotation.
    pub(crate) fn mirrored(self) -> Self {
        Self { x: self.x, y: -self.y }
    }

    /// Multiplied by `factors`, component by component.
    pub(crate) fn scaled(self, factors: Self) -> Self {
        Self { x: self.x * factors.x, y: self.y * factors.y }
    }

    pub(crate) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The Euclidean length. It does not guard against overflow, so it is only for fitted or normalised points.
    pub(crate) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// Turned about the origin by the angle of the unit vector `turn`.
    pub(crate) fn turned(self, turn: Self) -> Self {
        Self { x: self.x * turn.x - self.y * turn.y, y: self.x * turn.y + self.y * turn.x }
    }

    pub(crate) fn toward(self, other: Self, fraction: f64) -> Self {
        self + (other - self) * fraction
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

impl Div<f64> for Point {
    type Output = Self;

    fn div(self, divisor: f64) -> Self {
        Self { x: self.x / divisor, y: self.y / divisor }
    }
}
