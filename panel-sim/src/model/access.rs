//! What was written and read on the serial port, as a report gives it.

use panel_core::Time;
use std::fmt;

/// A write or a read on the serial port.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Access {
    /// When the panel had the address.
    pub time: Time,
    /// Whether it is a read.
    pub is_read: bool,
    /// The address or command.
    pub address: u16,
    /// The value, most significant byte first; or the command's parameters, as far as the report has room.
    pub data: Vec<u8>,
    /// The register's name, if it has one.
    pub register: Option<&'static str>,
    /// The fields that a write sets.
    pub fields: Vec<FieldValue>,
    /// How many more parameters there were. A report keeps a mebibyte of them, and always each command's first 256.
    pub data_left_out: u64,
    pub(crate) is_command: bool,
}

/// A moment of the input, to the microsecond however late it is.
pub(crate) struct Moment(pub Time);

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.as_micros().abs() {
            ..1_000_000 => f.pad(&self.0.to_string()),
            _ => f.pad(&format!("{:.6} s", self.0.as_picos() as f64 / 1e12)),
        }
    }
}

impl fmt::Display for Access {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:>12}  {}", Moment(self.time), if self.is_read { "read " } else { "" })?;
        match self.register {
            Some(name) => f.write_str(name)?,
            None => write!(f, "{:#04X}", self.address)?,
        }
        let is_list = self.is_command && self.data.len() > if self.register.is_some() { 4 } else { 1 };
        for (index, byte) in self.data.iter().enumerate() {
            let before = match (index, is_list) {
                (0, false) => " = 0x",
                (0, true) => " = ",
                (_, false) => "",
                _ if index.is_multiple_of(24) => "\n                       ",
                _ => " ",
            };
            write!(f, "{before}{byte:02X}")?;
        }
        if self.data_left_out > 0 {
            write!(f, " and {} more", self.data_left_out)?;
        }
        self.fields.iter().try_for_each(|field| write!(f, "  {field}"))
    }
}

/// A field or control, and what it holds. It displays as `--set` takes it: `VSCL=5.8 V`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FieldValue {
    /// The datasheet's name.
    pub name: &'static str,
    /// The raw code.
    pub code: u32,
    /// The code's name, or the number that it stands for; `None` if the datasheet does not define it.
    pub value: Option<String>,
}

impl fmt::Display for FieldValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.value {
            Some(value) => write!(f, "{}={value}", self.name),
            None => write!(f, "{}={:#b} (undefined)", self.name, self.code),
        }
    }
}
