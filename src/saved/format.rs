use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::field::Field;
use super::value::Value;
use crate::base::{Error, Result};

/// The `format` and `version` with which a saved document starts.
pub(crate) struct Format {
    pub name: &'static str,
    pub version: f64,
    /// What errors call such a document.
    pub description: &'static str,
}

impl Format {
    pub fn save<S: Serializer>(
        &self,
        serializer: S,
        fields: impl IntoIterator<Item = (&'static str, Value)>,
    ) -> std::result::Result<S::Ok, S::Error> {
        let header = [("format", Value::text(self.name)), ("version", Value::Number(self.version))];
        Value::object(header.into_iter().chain(fields)).serialize(serializer)
    }

    /// Hands a document to `read`, once it is known to have this format and version.
    pub fn open<'de, D: Deserializer<'de>, T>(
        &self,
        deserializer: D,
        read: impl FnOnce(&Field) -> Result<T>,
    ) -> std::result::Result<T, D::Error> {
        let document = Value::deserialize(deserializer)?;
        let saved = Field::root(&document);
        let opened = self.check(&saved).and_then(|()| read(&saved));
        opened.map_err(|cause| de::Error::custom(format!("Cannot open {}: {cause}", self.description)))
    }

    fn check(&self, saved: &Field) -> Result<()> {
        let (format, version) = (saved.get("format")?, saved.get("version")?);
        if format.text() != Ok(self.name) {
            return Err(format.expected(&format!("{:?}", self.name)));
        }
        match version.number() {
            Ok(found) if found == self.version => Ok(()),
            Ok(found) if found > self.version => Err(Error::Invalid(format!(
                "it has format version {found}, newer than the {} read here. Update sumpaths",
                self.version
            ))),
            _ => Err(version.expected(&self.version.to_string())),
        }
    }
}
