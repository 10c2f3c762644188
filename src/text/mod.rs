//! Reads handwritten words, numbers and lines.
