//! Keeps the nearest few of many entries.

/// A distance, an entry and a variant of it, such as an angle. They are packed into one integer, which sorts by
/// distance and then by the oldest entry.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Hit(u64);

impl Hit {
    pub const NONE: Self = Self(u64::MAX);

    pub fn new(distance: f32, entry: usize, variant: usize) -> Self {
        Self(u64::from(distance.to_bits()) << 32 | (entry << 8 | variant) as u64)
    }

    pub fn distance(self) -> f64 {
        f32::from_bits((self.0 >> 32) as u32).into()
    }

    pub fn entry(self) -> usize {
        self.0 as u32 as usize >> 8
    }

    pub fn variant(self) -> usize {
        usize::from(self.0 as u8)
    }
}

/// The `capacity` nearest hits seen so far, in order. Once it is full, a hit must be below `threshold` to enter.
pub(super) struct TopK {
    pub hits: Vec<Hit>,
    capacity: usize,
    pub threshold: Hit,
}

impl TopK {
    pub fn new(capacity: usize) -> Self {
        Self { hits: Vec::new(), capacity, threshold: Hit::NONE }
    }

    pub fn of(hits: &[Hit], capacity: usize) -> Self {
        let mut nearest = Self::new(capacity);
        hits.iter().for_each(|&hit| nearest.offer(hit));
        nearest
    }

    #[inline]
    pub fn offer(&mut self, hit: Hit) {
        if hit < self.threshold {
            self.hits.truncate(self.capacity - 1);
            self.hits.insert(self.hits.partition_point(|&other| other < hit), hit);
            self.threshold = self.hits.get(self.capacity - 1).copied().unwrap_or(Hit::NONE);
        }
    }
}
