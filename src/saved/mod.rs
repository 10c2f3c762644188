//! What the saved forms share with each other, and with the npm package: `docs/formats.md` describes them.

mod field;
mod format;
mod value;

pub(crate) use field::Field;
pub(crate) use format::Format;
pub(crate) use value::Value;
