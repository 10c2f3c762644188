//! The allocator of the small builds, where the standard one would be 2 KB of the download. Sizes are rounded up by
//! at most a quarter, and a freed block waits for the next request of its size. Blocks are never split or joined.

use std::alloc::{GlobalAlloc, Layout};
use std::arch::wasm32::{memory_grow, memory_size};
use std::cell::Cell;
use std::ptr::null_mut;

use super::PAGE;

const SMALLEST: usize = 16;
const CLASSES: usize = 128;

struct SizeClasses {
    /// The last freed block of each class, which holds the address of the one before it.
    freed: [Cell<*mut u8>; CLASSES],
    /// The bytes at the end of the memory that have never been given out.
    unused: Cell<usize>,
}

// SAFETY: these modules have no threads.
unsafe impl Sync for SizeClasses {}

#[global_allocator]
static ALLOCATOR: SizeClasses =
    SizeClasses { freed: [const { Cell::new(null_mut()) }; CLASSES], unused: Cell::new(0) };

impl SizeClasses {
    /// The free list for a request, and the size of its blocks.
    fn class(&self, layout: Layout) -> (&Cell<*mut u8>, usize) {
        let step = (layout.size().next_power_of_two() / 8).max(SMALLEST);
        let steps = layout.size().div_ceil(step);
        (&self.freed[(4 * step.ilog2() as usize + steps) % CLASSES], step * steps)
    }

    /// `None` at the 4 GB limit. Just short of it, the memory grows only as far as it must.
    fn new_block(&self, size: usize, align: usize) -> Option<*mut u8> {
        let padding = self.unused.get() % align;
        let missing_pages = (padding + size).saturating_sub(self.unused.get()).div_ceil(PAGE);
        if missing_pages > 0 {
            let grow = |&pages: &usize| memory_grow::<0>(pages) != usize::MAX;
            let pages = [missing_pages.max(memory_size::<0>() / 4), missing_pages].into_iter().find(grow)?;
            self.unused.set(self.unused.get() + pages * PAGE);
        }
        let before = self.unused.replace(self.unused.get() - padding - size);
        Some(memory_size::<0>().wrapping_mul(PAGE).wrapping_sub(before - padding) as *mut u8)
    }
}

// Inlining these at every allocation would cost more than the allocator saves.
// SAFETY: nothing else grows the memory, and a block is either given out or on one list. The memory ends with a
// page, so a block is aligned if the count of bytes from it to that end is.
unsafe impl GlobalAlloc for SizeClasses {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let (freed, size) = self.class(layout);
        let block = freed.get();
        if block.is_null() || block.addr() % layout.align() != 0 {
            return self.new_block(size, layout.align()).unwrap_or(null_mut());
        }
        // SAFETY: `dealloc` wrote an address there.
        freed.set(unsafe { block.cast::<*mut u8>().read() });
        block
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the block is no longer used, and its size and address are multiples of `SMALLEST`.
        unsafe { block.cast::<*mut u8>().write(self.class(layout).0.replace(block)) }
    }
}
