//! Bindings for the text reader.
