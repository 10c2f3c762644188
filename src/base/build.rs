/// Whether this is the wasm of `sumpaths/distance`, whose bindings make only five measures, with uniform costs. Each
/// test of it lets the compiler leave out code that they cannot reach, or that their download has no room for.
pub(crate) const DISTANCES_ONLY: bool =
    cfg!(all(target_arch = "wasm32", feature = "wasm-distance", not(feature = "wasm")));
