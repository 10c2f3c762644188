//! Interns keys: numbers them in the order that they are first seen. The standard hash map would compile to several
//! times the code.

/// An open-addressed hash table, kept at most half full.
#[derive(Default)]
pub(crate) struct Interner {
    /// The keys, indexed by their numbers.
    pub keys: Vec<[u32; 2]>,
    /// A key's number plus 1, or 0 for an empty slot.
    slots: Vec<u32>,
}

impl Interner {
    #[inline(never)]
    pub fn intern(&mut self, key: [u32; 2]) -> u32 {
        if 2 * self.keys.len() >= self.slots.len() {
            self.slots = vec![0; (2 * self.slots.len()).max(64)];
            for number in 0..self.keys.len() {
                let slot = self.slot(self.keys[number]);
                self.slots[slot] = number as u32 + 1;
            }
        }
        let slot = self.slot(key);
        if self.slots[slot] == 0 {
            self.keys.push(key);
            self.slots[slot] = self.keys.len() as u32;
        }
        self.slots[slot] - 1
    }

    /// Where `key` is, or would go.
    fn slot(&self, key: [u32; 2]) -> usize {
        let hash = (u64::from(key[0]) << 32 | u64::from(key[1])).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mut slot = (hash >> (64 - self.slots.len().ilog2())) as usize;
        while self.slots[slot] != 0 && self.keys[self.slots[slot] as usize - 1] != key {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        slot
    }
}
