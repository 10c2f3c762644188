//! Saved documents as JavaScript objects.

use std::cell::Cell;

use js_sys::{Array, ArrayBuffer, Object, RangeError, Reflect, TypeError};
use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{Error, IntoDeserializer, Unexpected, Visitor};
use serde::{Deserializer, Serialize, forward_to_deserialize_any};
use wasm_bindgen::prelude::*;

use crate::saved::{Opened, Refusal, Source};

/// More than any document within the limits has. An array that repeats one row could otherwise fill the memory.
const MOST_ITEMS: f64 = (1 << 24) as f64;

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        match &refusal {
            Refusal::WrongValue(message) => RangeError::new(message).into(),
            _ => TypeError::new(&refusal.to_string()).into(),
        }
    }
}

/// A JavaScript value that goes into a document unchanged.
#[derive(Serialize)]
#[serde(transparent)]
pub struct Verbatim(#[serde(with = "serde_wasm_bindgen::preserve")] pub JsValue);

pub fn to_object(document: impl Serialize) -> Result<JsValue, JsValue> {
    Ok(document.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

pub struct Document {
    root: JsValue,
    items_read: Cell<f64>,
}

impl Document {
    pub fn new(root: JsValue) -> Self {
        Self { root, items_read: Cell::new(0.0) }
    }
}

impl Source for Document {
    fn deserializer(&self) -> impl Deserializer<'static, Error = Refusal> {
        Reader(self.root.clone(), &self.items_read)
    }
}

/// Takes the place of `serde_wasm_bindgen`'s deserializer, which has its own type of error and takes arrays for objects.
struct Reader<'a>(JsValue, &'a Cell<f64>);

impl<'de> IntoDeserializer<'de, Refusal> for Reader<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> Deserializer<'de> for Reader<'_> {
    type Error = Refusal;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Opened<V::Value> {
        let Self(value, items_read) = self;
        let member = |key: &JsValue| Reader(Reflect::get(&value, key).unwrap_or_default(), items_read);
        if let Some(number) = value.as_f64() {
            visitor.visit_f64(number)
        } else if let Some(text) = value.as_string() {
            visitor.visit_string(text)
        } else if let Some(boolean) = value.as_bool() {
            visitor.visit_bool(boolean)
        } else if value.is_null() {
            visitor.visit_unit()
        } else if Array::is_array(&value) || ArrayBuffer::is_view(&value) {
            let length = member(&"length".into()).0.as_f64().unwrap_or_default();
            items_read.set(items_read.get() + length);
            if items_read.get() > MOST_ITEMS {
                return Err(Refusal::custom("too many items"));
            }
            visitor.visit_seq(SeqDeserializer::new((0..length as u32).map(|index| member(&index.into()))))
        } else if value.is_object() {
            let keys = Object::keys(value.unchecked_ref::<Object>()).into_iter();
            let fields = keys.map(|key| (key.as_string().unwrap_or_default(), member(&key)));
            visitor.visit_map(MapDeserializer::new(fields.filter(|(_, field)| !field.0.is_undefined())))
        } else {
            let kind = value.js_typeof().as_string().unwrap_or_default();
            let found = if value.is_undefined() { kind } else { format!("a {kind}") };
            Err(Refusal::invalid_type(Unexpected::Other(&found), &visitor))
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Opened<V::Value> {
        visitor.visit_enum(<String as serde::Deserialize>::deserialize(self)?.into_deserializer())
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Opened<V::Value> {
        visitor.visit_some(self)
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Opened<V::Value> {
        visitor.visit_unit()
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct newtype_struct seq
        tuple tuple_struct map struct identifier
    }
}
