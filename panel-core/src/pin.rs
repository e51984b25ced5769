//! A pin of the panel's connector.

/// A row of the datasheet's pin table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Pin {
    number: u16,
    name: &'static str,
    kind: PinKind,
}

/// What a pin is for, from the panel's side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PinKind {
    /// A signal or voltage into the panel.
    Input,
    /// A signal or voltage out of the panel.
    Output,
    /// A signal that goes both ways.
    InputOutput,
    /// A supply or ground.
    Power,
    /// A supply that the panel makes.
    PowerOutput,
    /// A connection for a capacitor.
    Capacitor,
    /// To be left open.
    NotConnected,
}

/// Builds a pin.
#[must_use]
pub const fn pin(number: u16, name: &'static str, kind: PinKind) -> Pin {
    Pin { number, name, kind }
}

impl Pin {
    /// Its place on the connector.
    #[must_use]
    pub const fn number(&self) -> u16 {
        self.number
    }

    /// The datasheet's name for it.
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// What it is for.
    #[must_use]
    pub const fn kind(&self) -> PinKind {
        self.kind
    }
}
