use serde::de::{self, DeserializeOwned};
use serde::{Deserialize, Deserializer, Serialize};
use serde_value::{Value, ValueDeserializer};

use super::fields::{Number, Object, Scalar};
use super::refusal::{Opened, Refusal};

/// A document that can be read more than once.
pub(crate) trait Source {
    fn deserializer(&self) -> impl Deserializer<'static, Error = Refusal>;

    /// Reads an object. An error names the path to its cause.
    fn read<T: DeserializeOwned>(&self) -> Opened<T> {
        serde_path_to_error::deserialize(self.deserializer()).map(|Object { fields }| fields).map_err(
            |error| {
                let path =
                    if error.path().iter().len() == 0 { "it".into() } else { error.path().to_string() };
                error.into_inner().at(&path)
            },
        )
    }
}

impl Source for Value {
    fn deserializer(&self) -> impl Deserializer<'static, Error = Refusal> {
        ValueDeserializer::new(self.clone())
    }
}

/// Holds a whole document in memory for `open`, since its version may come after its contents.
pub(crate) fn buffered<'de, D: Deserializer<'de>, T>(
    deserializer: D,
    description: &str,
    open: impl FnOnce(&Value) -> Opened<T>,
) -> Result<T, D::Error> {
    open(&Value::deserialize(deserializer)?)
        .map_err(|cause| de::Error::custom(format!("Cannot open {description}: {cause}")))
}

/// The two fields with which every saved document starts.
#[derive(Clone, Copy, Serialize)]
pub(crate) struct Format {
    pub format: &'static str,
    pub version: u32,
}

/// The same two, as a document gives them.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Header {
    format: Scalar,
    version: Scalar,
}

#[derive(Serialize)]
struct Document<T> {
    #[serde(flatten)]
    format: Format,
    #[serde(flatten)]
    contents: T,
}

impl Format {
    pub fn document(self, contents: impl Serialize) -> impl Serialize {
        Document { format: self, contents }
    }

    /// Reads the contents only once the version is known, so that a newer file is not reported as a damaged one.
    pub fn open<T: DeserializeOwned>(self, source: &impl Source) -> Opened<T> {
        let Header { format, version } = source.read()?;
        if format.text() != Some(self.format) {
            return Err(format.must_be(&format!("{:?}", self.format)).at("format"));
        }
        match version {
            Scalar::Number(Number(found)) if found == f64::from(self.version) => source.read(),
            Scalar::Number(Number(found)) if found > self.version.into() => {
                Err(Refusal::WrongValue(format!(
                    "it has format version {found}, newer than the {} read here. Update sumpaths",
                    self.version
                )))
            }
            _ => Err(version.must_be(&self.version.to_string()).at("version")),
        }
    }
}
