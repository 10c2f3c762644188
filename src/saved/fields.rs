//! Types of field for what serde's derives would write or accept differently from JavaScript.

use std::fmt;
use std::marker::PhantomData;

use serde::de::value::MapAccessDeserializer;
use serde::de::{Error, MapAccess, SeqAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::refusal::Refusal;

/// For a field that may be left out, but may not be `null`.
pub(crate) fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    field: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(field).map(Some)
}

/// A number that is written as JavaScript writes it: 1, not 1.0.
#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(transparent)]
pub(crate) struct Number(pub f64);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let is_exact_integer = self.0.fract() == 0.0 && self.0.abs() < 2f64.powi(53);
        if is_exact_integer { serializer.serialize_i64(self.0 as i64) } else { self.0.serialize(serializer) }
    }
}

/// A struct that is written and read only as a map. Serde's derives would also take an array for it.
#[derive(Serialize)]
pub(crate) struct Object<T> {
    #[serde(flatten)]
    pub fields: T,
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Object<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(ObjectVisitor(PhantomData)).map(|fields| Self { fields })
    }
}

struct ObjectVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for ObjectVisitor<T> {
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<T, A::Error> {
        T::deserialize(MapAccessDeserializer::new(fields))
    }
}

/// A field that may have several types, such as a number or the string "Infinity".
#[derive(Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub(crate) enum Scalar {
    Boolean(bool),
    Number(Number),
    Text(String),
    /// Anything else, as an error describes it.
    Other(&'static str),
}

impl Scalar {
    pub fn number(number: f64) -> Self {
        Self::Number(Number(number))
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub fn must_be(&self, expected: &str) -> Refusal {
        let found = match self {
            Self::Boolean(boolean) => Unexpected::Bool(*boolean),
            Self::Number(number) => Unexpected::Float(number.0),
            Self::Text(text) => Unexpected::Str(text),
            Self::Other(description) => Unexpected::Other(description),
        };
        Refusal::invalid_type(found, &expected)
    }
}

impl Default for Scalar {
    fn default() -> Self {
        Self::Other("undefined")
    }
}

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ScalarVisitor)
    }
}

/// Unlike a derived untagged enum, it does not look inside arrays and objects, which in JavaScript may be circular.
struct ScalarVisitor;

impl<'de> Visitor<'de> for ScalarVisitor {
    type Value = Scalar;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a value that JSON can hold")
    }

    fn visit_bool<E>(self, boolean: bool) -> Result<Scalar, E> {
        Ok(Scalar::Boolean(boolean))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Scalar, E> {
        Ok(Scalar::number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Scalar, E> {
        Ok(Scalar::number(number as f64))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Scalar, E> {
        Ok(Scalar::number(number))
    }

    fn visit_str<E>(self, text: &str) -> Result<Scalar, E> {
        Ok(Scalar::Text(text.into()))
    }

    fn visit_unit<E>(self) -> Result<Scalar, E> {
        Ok(Scalar::Other("null"))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, _: A) -> Result<Scalar, A::Error> {
        Ok(Scalar::Other("an array"))
    }

    fn visit_map<A: MapAccess<'de>>(self, _: A) -> Result<Scalar, A::Error> {
        Ok(Scalar::Other("an object"))
    }
}
