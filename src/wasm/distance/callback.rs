//! Calls to a user's JavaScript function. An exception that passed through wasm would leak its memory, so the
//! first one is held until the work has ended.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use super::convert::JsResult;
use crate::base::Result;

thread_local! {
    static THROWN: RefCell<Option<JsValue>> = const { RefCell::new(None) };
}

/// Calls `function`, or returns 0 once any call has thrown.
#[cfg(feature = "wasm")]
pub fn call(function: &js_sys::Function, x: f64, y: f64) -> f64 {
    if THROWN.with_borrow(Option::is_some) {
        return 0.0;
    }
    let outcome = function.call2(&JsValue::UNDEFINED, &x.into(), &y.into());
    outcome.map_err(|thrown| THROWN.set(Some(thrown))).ok().and_then(|value| value.as_f64()).unwrap_or(0.0)
}

/// Runs work that may use `call`, and then throws what the function threw.
pub fn calling_back<T>(work: impl FnOnce() -> Result<T>) -> JsResult<T> {
    let outcome = work();
    THROWN.take().map_or_else(|| Ok(outcome?), Err)
}
