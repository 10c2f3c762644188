use crate::plane::Drawing;

/// The classes of a group look alike, so that they are hard negatives for each other.
pub const CLASSES_PER_GROUP: usize = 4;
pub const DRAWINGS_PER_CLASS: usize = 3;

pub struct Class {
    pub drawings: [Drawing; DRAWINGS_PER_CLASS],
    /// Whether it is the group's first class drawn backwards. The embedding ignores direction, so only the alignment
    /// can tell the two apart.
    pub is_reverse_of_first: bool,
}

impl Class {
    pub fn of(mut draw: impl FnMut() -> Drawing) -> Self {
        Self { drawings: std::array::from_fn(|_| draw()), is_reverse_of_first: false }
    }
}

pub type Group = Vec<Class>;
