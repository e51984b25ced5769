// Made by `panel expand`. To change it, run that again.

/// GiantPlus REVISION: 3\.0-inch 320 x 240 TFT with an 8-bit serial RGB bus and no registers.
///
/// # Values that are not the datasheet's
///
/// - **Seen in drivers**: every value is from the Linux kernel\'s panel-simple driver, not from a datasheet.
/// - **Assumed** (glass.colors = RGB): the driver does not give the layout of the dots.
#[allow(dead_code, non_camel_case_types, clippy::all, clippy::pedantic)]
pub mod revision {
    /// The maker's model name.
    pub const NAME: &::core::primitive::str = "REVISION";
    /// The visible dots in a row.
    pub const DOTS: ::core::primitive::usize = 960;
    /// The visible rows.
    pub const ROWS: ::core::primitive::usize = 240;
    /// The width and height of the active area, in micrometres.
    pub const ACTIVE_AREA_UM: (::core::primitive::u32, ::core::primitive::u32) = (
        60000,
        45000,
    );
    /// Every pin, in the datasheet's order.
    pub const PINS: &[::panel_core::Pin] = &[];
    /// The connector. Pins that share a name carry their numbers too.
    pub mod pins {}
    /// Every mode in each of its standards, the default first.
    pub const MODES: &[::panel_core::Mode] = &[modes::DEFAULT];
    /// The input modes.
    pub mod modes {
        /// Mode default.
        pub const DEFAULT: ::panel_core::Mode = ::panel_core::__private::mode(
            __descriptor::M0,
        );
        #[allow(unused_imports, clippy::all, clippy::pedantic)]
        mod __descriptor {
            use ::core::option::Option::{None, Some};
            use ::core::result::Result::{Err, Ok};
            use ::panel_core::{__private::*, Config, Signal};
            const BUSPINS_0: &BusPins = &BusPins {
                clock: Some("DCLK"),
                data: &["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"],
                signals: &[
                    (Signal::Hsync, "HSYNC"),
                    (Signal::Vsync, "VSYNC"),
                    (Signal::DataEnable, "DE"),
                ],
            };
            const RULE_1: &Rule = &Rule(
                Role::Clock,
                Window {
                    symbol: "clock",
                    unit: Unit::Hertz,
                    min: Some(13500000),
                    typ: Some(27000000),
                    max: Some(27500000),
                },
            );
            const RULE_2: &Rule = &Rule(
                Role::HSync,
                Window {
                    symbol: "h_sync",
                    unit: Unit::Clocks,
                    min: Some(1),
                    typ: Some(1),
                    max: Some(1),
                },
            );
            const RULE_3: &Rule = &Rule(
                Role::HBack,
                Window {
                    symbol: "h_back",
                    unit: Unit::Clocks,
                    min: Some(50),
                    typ: Some(70),
                    max: Some(255),
                },
            );
            const RULE_4: &Rule = &Rule(
                Role::HFront,
                Window {
                    symbol: "h_front",
                    unit: Unit::Clocks,
                    min: Some(14),
                    typ: Some(686),
                    max: Some(718),
                },
            );
            const RULE_5: &Rule = &Rule(
                Role::VSync,
                Window {
                    symbol: "v_sync",
                    unit: Unit::Lines,
                    min: Some(1),
                    typ: Some(1),
                    max: Some(6),
                },
            );
            const RULE_6: &Rule = &Rule(
                Role::VBack,
                Window {
                    symbol: "v_back",
                    unit: Unit::Lines,
                    min: Some(1),
                    typ: Some(21),
                    max: Some(31),
                },
            );
            const RULE_7: &Rule = &Rule(
                Role::VFront,
                Window {
                    symbol: "v_front",
                    unit: Unit::Lines,
                    min: Some(1),
                    typ: Some(1),
                    max: Some(179),
                },
            );
            const MODE_8: &Mode = &Mode {
                name: "default",
                standard: None,
                select: &[],
                bus: Bus::SerialRgb(
                    &[Some(Color::Red), Some(Color::Green), Some(Color::Blue)],
                ),
                data_bits: 8,
                signaling: Signaling {
                    hsync: Some(Polarity::Low),
                    vsync: Some(Polarity::Low),
                    data_enable: Some(Polarity::High),
                    data_edge: Edge::Rising,
                    sync_edge: Edge::Rising,
                },
                pins: BUSPINS_0,
                rules: &[RULE_1, RULE_2, RULE_3, RULE_4, RULE_5, RULE_6, RULE_7],
                links: &[
                    Link {
                        role: Role::VBack,
                        field: 1,
                        base: 0,
                        step: 1,
                        range: (1, 31),
                    },
                ],
                h_active: 960,
                v_active: 240,
                width: 320,
                first_dot: 0,
                v_offset: 0,
                dropped_lines: Pattern { every: 1, mask: 0 },
                sampling: Sampling::Triads {
                    pixels: 1,
                    skipped: Pattern { every: 1, mask: 0 },
                },
                even_lines: false,
                converter_divider: None,
            };
            pub const M0: &Mode = MODE_8;
        }
    }
    /// POWER.
    #[derive(
        ::core::clone::Clone,
        ::core::marker::Copy,
        ::core::cmp::PartialEq,
        ::core::cmp::Eq,
        ::core::hash::Hash
    )]
    #[repr(transparent)]
    pub struct Power {
        bits: ::core::primitive::u8,
    }
    impl Power {
        /// Its address or command.
        pub const ADDRESS: ::core::primitive::u16 = 0x1;
        /// Its value after reset, which is also its default.
        pub const RESET: Self = Self { bits: 0x0 };
        /// Its value after power-on, before a board chooses a mode or sets a field.
        pub const RUNNING: Self = Self { bits: 0x1 };
        /// Its value, without the address.
        #[must_use]
        pub const fn bits(self) -> ::core::primitive::u8 {
            self.bits
        }
        /// The register that holds `bits`.
        ///
        /// # Errors
        /// If they change a reserved bit, or give a field a code that the datasheet does not define.
        pub const fn from_bits(
            bits: ::core::primitive::u8,
        ) -> ::core::result::Result<Self, ::panel_core::Violation> {
            let value = bits as ::core::primitive::u32;
            if value & 0xFFFFFFFE != 0x0 {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("POWER", value),
                );
            }
            let code = ::panel_core::__private::gather(value, 0x1);
            if !(code == 0x0 || code == 0x1) {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("STB", code),
                );
            }
            ::core::result::Result::Ok(Self { bits })
        }
        /// The serial word that writes it.
        #[must_use]
        pub const fn word(self) -> ::core::primitive::u16 {
            (0x100 | ::panel_core::__private::scatter(self.bits as _, 0xFF)) as _
        }
        /// STB.
        #[must_use]
        pub const fn stb(self) -> fields::Stb {
            fields::Stb::from_code(::panel_core::__private::gather(self.bits as _, 0x1))
        }
        /// The same, with [`stb`](Self::stb) changed.
        #[must_use]
        pub const fn with_stb(self, value: fields::Stb) -> Self {
            Self {
                bits: self.bits & !0x1
                    | ::panel_core::__private::scatter(
                        value as ::core::primitive::u32,
                        0x1,
                    ) as ::core::primitive::u8,
            }
        }
    }
    impl ::core::default::Default for Power {
        fn default() -> Self {
            Self::RESET
        }
    }
    impl ::core::fmt::Debug for Power {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            f.debug_struct("POWER").field("STB", &self.stb()).finish()
        }
    }
    ::panel_core::__log_register!(Power, "POWER");
    impl ::panel_core::Register<::panel_core::__private::PanelId<4075386635u32>>
    for Power {
        const INDEX: ::core::primitive::usize = 0usize;
        fn to_raw(self) -> ::core::primitive::u32 {
            self.bits as _
        }
        fn from_raw(bits: ::core::primitive::u32) -> Self {
            Self { bits: bits as _ }
        }
    }
    /// PORCH.
    #[derive(
        ::core::clone::Clone,
        ::core::marker::Copy,
        ::core::cmp::PartialEq,
        ::core::cmp::Eq,
        ::core::hash::Hash
    )]
    #[repr(transparent)]
    pub struct Porch {
        bits: ::core::primitive::u8,
    }
    impl Porch {
        /// Its address or command.
        pub const ADDRESS: ::core::primitive::u16 = 0x2;
        /// Its value after reset, which is also its default.
        pub const RESET: Self = Self { bits: 0x15 };
        /// Its value after power-on, before a board chooses a mode or sets a field.
        pub const RUNNING: Self = Self { bits: 0x15 };
        /// Its value, without the address.
        #[must_use]
        pub const fn bits(self) -> ::core::primitive::u8 {
            self.bits
        }
        /// The register that holds `bits`.
        ///
        /// # Errors
        /// If they change a reserved bit, or give a field a code that the datasheet does not define.
        pub const fn from_bits(
            bits: ::core::primitive::u8,
        ) -> ::core::result::Result<Self, ::panel_core::Violation> {
            let value = bits as ::core::primitive::u32;
            if value & 0xFFFFFFE0 != 0x0 {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("PORCH", value),
                );
            }
            let code = ::panel_core::__private::gather(value, 0x1F);
            if !fields::Vbp::new(fields::Vbp::from_code(code).get()).is_ok() {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("VBP", code),
                );
            }
            ::core::result::Result::Ok(Self { bits })
        }
        /// The serial word that writes it.
        #[must_use]
        pub const fn word(self) -> ::core::primitive::u16 {
            (0x200 | ::panel_core::__private::scatter(self.bits as _, 0xFF)) as _
        }
        /// VBP.
        #[must_use]
        pub const fn vbp(self) -> fields::Vbp {
            fields::Vbp::from_code(::panel_core::__private::gather(self.bits as _, 0x1F))
        }
        /// The same, with [`vbp`](Self::vbp) changed.
        #[must_use]
        pub const fn with_vbp(self, value: fields::Vbp) -> Self {
            Self {
                bits: self.bits & !0x1F
                    | ::panel_core::__private::scatter(value.code(), 0x1F)
                        as ::core::primitive::u8,
            }
        }
    }
    impl ::core::default::Default for Porch {
        fn default() -> Self {
            Self::RESET
        }
    }
    impl ::core::fmt::Debug for Porch {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            f.debug_struct("PORCH").field("VBP", &self.vbp()).finish()
        }
    }
    ::panel_core::__log_register!(Porch, "PORCH");
    impl ::panel_core::Register<::panel_core::__private::PanelId<4075386635u32>>
    for Porch {
        const INDEX: ::core::primitive::usize = 1usize;
        fn to_raw(self) -> ::core::primitive::u32 {
            self.bits as _
        }
        fn from_raw(bits: ::core::primitive::u32) -> Self {
            Self { bits: bits as _ }
        }
    }
    /// TOPS.
    #[derive(
        ::core::clone::Clone,
        ::core::marker::Copy,
        ::core::cmp::PartialEq,
        ::core::cmp::Eq,
        ::core::hash::Hash
    )]
    #[repr(transparent)]
    pub struct Tops {
        bits: ::core::primitive::u8,
    }
    impl Tops {
        /// Its address or command.
        pub const ADDRESS: ::core::primitive::u16 = 0x1;
        /// Its value after reset, which is also its default.
        pub const RESET: Self = Self { bits: 0x0 };
        /// Its value after power-on, before a board chooses a mode or sets a field.
        pub const RUNNING: Self = Self { bits: 0x0 };
        /// Its value, without the address.
        #[must_use]
        pub const fn bits(self) -> ::core::primitive::u8 {
            self.bits
        }
        /// The register that holds `bits`.
        ///
        /// # Errors
        /// If they change a reserved bit, or give a field a code that the datasheet does not define.
        pub const fn from_bits(
            bits: ::core::primitive::u8,
        ) -> ::core::result::Result<Self, ::panel_core::Violation> {
            let value = bits as ::core::primitive::u32;
            if value & 0xFFFFFFFC != 0x0 {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("TOPS", value),
                );
            }
            let code = ::panel_core::__private::gather(value, 0x3);
            if !fields::V1High::new(fields::V1High::from_code(code).get()).is_ok() {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("V1_HIGH", code),
                );
            }
            ::core::result::Result::Ok(Self { bits })
        }
        /// The serial word that writes it.
        #[must_use]
        pub const fn word(self) -> ::core::primitive::u16 {
            (0x100 | ::panel_core::__private::scatter(self.bits as _, 0xFF)) as _
        }
        /// V1\_HIGH.
        #[must_use]
        pub const fn v1_high(self) -> fields::V1High {
            fields::V1High::from_code(
                ::panel_core::__private::gather(self.bits as _, 0x3),
            )
        }
        /// The same, with [`v1_high`](Self::v1_high) changed.
        #[must_use]
        pub const fn with_v1_high(self, value: fields::V1High) -> Self {
            Self {
                bits: self.bits & !0x3
                    | ::panel_core::__private::scatter(value.code(), 0x3)
                        as ::core::primitive::u8,
            }
        }
    }
    impl ::core::default::Default for Tops {
        fn default() -> Self {
            Self::RESET
        }
    }
    impl ::core::fmt::Debug for Tops {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            f.debug_struct("TOPS").field("V1_HIGH", &self.v1_high()).finish()
        }
    }
    ::panel_core::__log_register!(Tops, "TOPS");
    impl ::panel_core::Register<::panel_core::__private::PanelId<4075386635u32>>
    for Tops {
        const INDEX: ::core::primitive::usize = 2usize;
        fn to_raw(self) -> ::core::primitive::u32 {
            self.bits as _
        }
        fn from_raw(bits: ::core::primitive::u32) -> Self {
            Self { bits: bits as _ }
        }
    }
    /// LOW1.
    #[derive(
        ::core::clone::Clone,
        ::core::marker::Copy,
        ::core::cmp::PartialEq,
        ::core::cmp::Eq,
        ::core::hash::Hash
    )]
    #[repr(transparent)]
    pub struct Low1 {
        bits: ::core::primitive::u8,
    }
    impl Low1 {
        /// Its address or command.
        pub const ADDRESS: ::core::primitive::u16 = 0x2;
        /// Its value after reset, which is also its default.
        pub const RESET: Self = Self { bits: 0x0 };
        /// Its value after power-on, before a board chooses a mode or sets a field.
        pub const RUNNING: Self = Self { bits: 0x0 };
        /// Its value, without the address.
        #[must_use]
        pub const fn bits(self) -> ::core::primitive::u8 {
            self.bits
        }
        /// The register that holds `bits`.
        ///
        /// # Errors
        /// If they change a reserved bit, or give a field a code that the datasheet does not define.
        pub const fn from_bits(
            bits: ::core::primitive::u8,
        ) -> ::core::result::Result<Self, ::panel_core::Violation> {
            let value = bits as ::core::primitive::u32;
            if value & 0xFFFFFF00 != 0x0 {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("LOW1", value),
                );
            }
            ::core::result::Result::Ok(Self { bits })
        }
        /// The serial word that writes it.
        #[must_use]
        pub const fn word(self) -> ::core::primitive::u16 {
            (0x200 | ::panel_core::__private::scatter(self.bits as _, 0xFF)) as _
        }
        /// V1\_LOW.
        #[must_use]
        pub const fn v1_low(self) -> ::core::primitive::u8 {
            ::panel_core::__private::gather(self.bits as _, 0xFF) as _
        }
        /// The same, with [`v1_low`](Self::v1_low) changed.
        #[must_use]
        pub const fn with_v1_low(self, value: ::core::primitive::u8) -> Self {
            Self {
                bits: self.bits & !0xFF
                    | ::panel_core::__private::scatter(
                        value as ::core::primitive::u32,
                        0xFF,
                    ) as ::core::primitive::u8,
            }
        }
    }
    impl ::core::default::Default for Low1 {
        fn default() -> Self {
            Self::RESET
        }
    }
    impl ::core::fmt::Debug for Low1 {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            f.debug_struct("LOW1").field("V1_LOW", &self.v1_low()).finish()
        }
    }
    ::panel_core::__log_register!(Low1, "LOW1");
    impl ::panel_core::Register<::panel_core::__private::PanelId<4075386635u32>>
    for Low1 {
        const INDEX: ::core::primitive::usize = 3usize;
        fn to_raw(self) -> ::core::primitive::u32 {
            self.bits as _
        }
        fn from_raw(bits: ::core::primitive::u32) -> Self {
            Self { bits: bits as _ }
        }
    }
    /// The values that register fields can hold.
    pub mod fields {
        /// STB.
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash
        )]
        #[repr(u8)]
        pub enum Stb {
            /// standby (code 0).
            Standby = 0x0,
            /// normal (code 1).
            Normal = 0x1,
        }
        impl Stb {
            #[allow(unused_variables)]
            pub(super) const fn from_code(code: ::core::primitive::u32) -> Self {
                if code == 0x1 { Self::Normal } else { Self::Standby }
            }
        }
        /// VBP.
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash
        )]
        #[derive(::core::cmp::PartialOrd, ::core::cmp::Ord)]
        pub struct Vbp(::core::primitive::i32);
        impl Vbp {
            /// The least value.
            pub const MIN: Self = Self(1);
            /// The greatest value.
            pub const MAX: Self = Self(31);
            /// Checks a value.
            ///
            /// # Errors
            /// If it is outside [`MIN`](Self::MIN) to [`MAX`](Self::MAX).
            pub const fn new(
                value: ::core::primitive::i32,
            ) -> ::core::result::Result<Self, ::panel_core::Violation> {
                match ::panel_core::__private::in_range("VBP", value as _, 1, 31) {
                    ::core::result::Result::Ok(()) => {
                        ::core::result::Result::Ok(Self(value))
                    }
                    ::core::result::Result::Err(violation) => {
                        ::core::result::Result::Err(violation)
                    }
                }
            }
            /// [`new`](Self::new) for a `const` item, where a value out of range stops the compiler.
            ///
            /// # Panics
            /// If the value is out of range.
            #[must_use]
            #[track_caller]
            pub const fn constant(value: ::core::primitive::i32) -> Self {
                if Self::new(value).is_err() {
                    ::panel_core::__private::refuse(
                        "VBP",
                        value as _,
                        ", outside 1 to 31",
                    );
                }
                Self(value)
            }
            /// The value.
            #[must_use]
            pub const fn get(self) -> ::core::primitive::i32 {
                self.0
            }
            pub(super) const fn code(self) -> ::core::primitive::u32 {
                (self.0 + 0) as ::core::primitive::u32 & 0x1F
            }
            pub(super) const fn from_code(code: ::core::primitive::u32) -> Self {
                Self((code) as ::core::primitive::i32 - 0)
            }
        }
        /// V1\_HIGH.
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash
        )]
        #[derive(::core::cmp::PartialOrd, ::core::cmp::Ord)]
        pub struct V1High(::core::primitive::i32);
        impl V1High {
            /// The least value.
            pub const MIN: Self = Self(0);
            /// The greatest value.
            pub const MAX: Self = Self(3);
            /// Checks a value.
            ///
            /// # Errors
            /// If it is outside [`MIN`](Self::MIN) to [`MAX`](Self::MAX).
            pub const fn new(
                value: ::core::primitive::i32,
            ) -> ::core::result::Result<Self, ::panel_core::Violation> {
                match ::panel_core::__private::in_range("V1_HIGH", value as _, 0, 3) {
                    ::core::result::Result::Ok(()) => {
                        ::core::result::Result::Ok(Self(value))
                    }
                    ::core::result::Result::Err(violation) => {
                        ::core::result::Result::Err(violation)
                    }
                }
            }
            /// [`new`](Self::new) for a `const` item, where a value out of range stops the compiler.
            ///
            /// # Panics
            /// If the value is out of range.
            #[must_use]
            #[track_caller]
            pub const fn constant(value: ::core::primitive::i32) -> Self {
                if Self::new(value).is_err() {
                    ::panel_core::__private::refuse(
                        "V1_HIGH",
                        value as _,
                        ", outside 0 to 3",
                    );
                }
                Self(value)
            }
            /// The value.
            #[must_use]
            pub const fn get(self) -> ::core::primitive::i32 {
                self.0
            }
            pub(super) const fn code(self) -> ::core::primitive::u32 {
                (self.0 + 0) as ::core::primitive::u32 & 0x3
            }
            pub(super) const fn from_code(code: ::core::primitive::u32) -> Self {
                Self((code) as ::core::primitive::i32 - 0)
            }
        }
        /// V1.
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash
        )]
        #[derive(::core::cmp::PartialOrd, ::core::cmp::Ord)]
        pub struct V1(::core::primitive::i32);
        impl V1 {
            /// The least value.
            pub const MIN: Self = Self(0);
            /// The greatest value.
            pub const MAX: Self = Self(1023);
            /// Checks a value.
            ///
            /// # Errors
            /// If it is outside [`MIN`](Self::MIN) to [`MAX`](Self::MAX).
            pub const fn new(
                value: ::core::primitive::i32,
            ) -> ::core::result::Result<Self, ::panel_core::Violation> {
                match ::panel_core::__private::in_range("V1", value as _, 0, 1023) {
                    ::core::result::Result::Ok(()) => {
                        ::core::result::Result::Ok(Self(value))
                    }
                    ::core::result::Result::Err(violation) => {
                        ::core::result::Result::Err(violation)
                    }
                }
            }
            /// [`new`](Self::new) for a `const` item, where a value out of range stops the compiler.
            ///
            /// # Panics
            /// If the value is out of range.
            #[must_use]
            #[track_caller]
            pub const fn constant(value: ::core::primitive::i32) -> Self {
                if Self::new(value).is_err() {
                    ::panel_core::__private::refuse(
                        "V1",
                        value as _,
                        ", outside 0 to 1023",
                    );
                }
                Self(value)
            }
            /// The value.
            #[must_use]
            pub const fn get(self) -> ::core::primitive::i32 {
                self.0
            }
            pub(super) const fn code(self) -> ::core::primitive::u32 {
                (self.0 + 0) as ::core::primitive::u32 & 0x3FF
            }
            pub(super) const fn from_code(code: ::core::primitive::u32) -> Self {
                Self((code) as ::core::primitive::i32 - 0)
            }
        }
        impl V1 {
            /// The registers that hold this field, with this value in it.
            #[must_use]
            #[allow(unused_parens)]
            pub const fn split(
                self,
                mut tops_: super::Tops,
                mut low1_: super::Low1,
            ) -> (super::Tops, super::Low1) {
                tops_.bits = (tops_.bits as ::core::primitive::u32 & !0x3
                    | ::panel_core::__private::scatter(self.code() >> 8, 0x3)) as _;
                low1_.bits = (low1_.bits as ::core::primitive::u32 & !0xFF
                    | ::panel_core::__private::scatter(self.code() >> 0, 0xFF)) as _;
                (tops_, low1_)
            }
        }
    }
}
/// The panel, with one board's choices.
#[derive(Clone, Copy, Debug)]
#[allow(non_camel_case_types)]
pub struct Revision;
const _: () = {
    #[allow(unused_imports, clippy::all, clippy::pedantic)]
    mod __descriptor {
        use ::core::option::Option::{None, Some};
        use ::core::result::Result::{Err, Ok};
        use ::panel_core::{__private::*, Config, Signal};
        const BUSPINS_0: &BusPins = &BusPins {
            clock: Some("DCLK"),
            data: &["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"],
            signals: &[
                (Signal::Hsync, "HSYNC"),
                (Signal::Vsync, "VSYNC"),
                (Signal::DataEnable, "DE"),
            ],
        };
        const RULE_1: &Rule = &Rule(
            Role::Clock,
            Window {
                symbol: "clock",
                unit: Unit::Hertz,
                min: Some(13500000),
                typ: Some(27000000),
                max: Some(27500000),
            },
        );
        const RULE_2: &Rule = &Rule(
            Role::HSync,
            Window {
                symbol: "h_sync",
                unit: Unit::Clocks,
                min: Some(1),
                typ: Some(1),
                max: Some(1),
            },
        );
        const RULE_3: &Rule = &Rule(
            Role::HBack,
            Window {
                symbol: "h_back",
                unit: Unit::Clocks,
                min: Some(50),
                typ: Some(70),
                max: Some(255),
            },
        );
        const RULE_4: &Rule = &Rule(
            Role::HFront,
            Window {
                symbol: "h_front",
                unit: Unit::Clocks,
                min: Some(14),
                typ: Some(686),
                max: Some(718),
            },
        );
        const RULE_5: &Rule = &Rule(
            Role::VSync,
            Window {
                symbol: "v_sync",
                unit: Unit::Lines,
                min: Some(1),
                typ: Some(1),
                max: Some(6),
            },
        );
        const RULE_6: &Rule = &Rule(
            Role::VBack,
            Window {
                symbol: "v_back",
                unit: Unit::Lines,
                min: Some(1),
                typ: Some(21),
                max: Some(31),
            },
        );
        const RULE_7: &Rule = &Rule(
            Role::VFront,
            Window {
                symbol: "v_front",
                unit: Unit::Lines,
                min: Some(1),
                typ: Some(1),
                max: Some(179),
            },
        );
        const MODE_8: &Mode = &Mode {
            name: "default",
            standard: None,
            select: &[],
            bus: Bus::SerialRgb(
                &[Some(Color::Red), Some(Color::Green), Some(Color::Blue)],
            ),
            data_bits: 8,
            signaling: Signaling {
                hsync: Some(Polarity::Low),
                vsync: Some(Polarity::Low),
                data_enable: Some(Polarity::High),
                data_edge: Edge::Rising,
                sync_edge: Edge::Rising,
            },
            pins: BUSPINS_0,
            rules: &[RULE_1, RULE_2, RULE_3, RULE_4, RULE_5, RULE_6, RULE_7],
            links: &[
                Link {
                    role: Role::VBack,
                    field: 1,
                    base: 0,
                    step: 1,
                    range: (1, 31),
                },
            ],
            h_active: 960,
            v_active: 240,
            width: 320,
            first_dot: 0,
            v_offset: 0,
            dropped_lines: Pattern { every: 1, mask: 0 },
            sampling: Sampling::Triads {
                pixels: 1,
                skipped: Pattern { every: 1, mask: 0 },
            },
            even_lines: false,
            converter_divider: None,
        };
        const PROFILE_9: &Profile = &Profile {
            name: "REVISION",
            glass: Glass {
                dots: 960,
                rows: 240,
                spare_dots: 0,
                spare_rows: 0,
                width_nm: 60000000,
                height_nm: 45000000,
                colors: [
                    [Color::Red, Color::Green, Color::Blue],
                    [Color::Red, Color::Green, Color::Blue],
                ],
                shift: [0, 0],
            },
            modes: &[MODE_8],
            serial: Some(Serial {
                port: Port::Words(
                    &[
                        Frame {
                            bits: 16,
                            write: 0,
                            read: 32768,
                            address: 32512,
                            data: 255,
                            ignored: 0,
                        },
                    ],
                ),
                spi_mode: 0,
                pins: ["CS", "SCL", "SDA"],
                rules: &[],
                applies_at_vsync: false,
                pages: &[
                    Page {
                        preamble: &[],
                        address: 127,
                        data: &[0],
                    },
                    Page {
                        preamble: &[],
                        address: 127,
                        data: &[1],
                    },
                ],
                switches: &[],
                register_names: &["POWER", "PORCH", "TOPS", "LOW1"],
            }),
            registers: &[
                Register {
                    address: 1,
                    page: Some(0),
                    bits: 8,
                    reset: 0,
                },
                Register {
                    address: 2,
                    page: Some(0),
                    bits: 8,
                    reset: 21,
                },
                Register {
                    address: 1,
                    page: Some(1),
                    bits: 8,
                    reset: 0,
                },
                Register {
                    address: 2,
                    page: Some(1),
                    bits: 8,
                    reset: 0,
                },
            ],
            controls: &[
                Control {
                    name: "RESET",
                    supply: false,
                    initial: false,
                    after: &[],
                },
            ],
            fields: &[
                Field {
                    name: "STB",
                    place: Place::Bits(&[(0, 1)]),
                    coding: Coding::Named(
                        &[
                            Value {
                                name: "standby",
                                code: 0,
                                ignored: 0,
                            },
                            Value {
                                name: "normal",
                                code: 1,
                                ignored: 0,
                            },
                        ],
                    ),
                },
                Field {
                    name: "VBP",
                    place: Place::Bits(&[(1, 31)]),
                    coding: Coding::Number {
                        min: 1,
                        max: 31,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "V1_HIGH",
                    place: Place::Bits(&[(2, 3)]),
                    coding: Coding::Number {
                        min: 0,
                        max: 3,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "V1_LOW",
                    place: Place::Bits(&[(3, 255)]),
                    coding: Coding::Number {
                        min: 0,
                        max: 255,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "V1",
                    place: Place::Bits(&[(2, 3), (3, 255)]),
                    coding: Coding::Number {
                        min: 0,
                        max: 1023,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "RESET",
                    place: Place::Control(0),
                    coding: Coding::Named(
                        &[
                            Value {
                                name: "reset",
                                code: 0,
                                ignored: 0,
                            },
                            Value {
                                name: "normal",
                                code: 1,
                                ignored: 0,
                            },
                        ],
                    ),
                },
            ],
            behaviors: &[
                Behavior {
                    effect: Effect::Reset,
                    when: &[
                        Setting {
                            field: 5,
                            code: 0,
                            ignored: 0,
                        },
                    ],
                },
                Behavior {
                    effect: Effect::Standby,
                    when: &[
                        Setting {
                            field: 0,
                            code: 0,
                            ignored: 0,
                        },
                    ],
                },
            ],
        };
        pub const CONFIG: Config = match config(Board {
            profile: PROFILE_9,
            mode: MODE_8,
            request: Request {
                clock: None,
                line_clocks: None,
                h_sync: None,
                h_start: None,
                frame_lines: None,
                v_sync: None,
                v_start: None,
            },
            allowed: &[],
            signaling: Signaling {
                hsync: Some(Polarity::Low),
                vsync: Some(Polarity::Low),
                data_enable: Some(Polarity::High),
                data_edge: Edge::Rising,
                sync_edge: Edge::Rising,
            },
            scan: Axes { x: false, y: false },
            mirror: Axes { x: false, y: false },
            dither: false,
            dac: None,
            serial_clock: 1000000,
            sequences: Sequences {
                power_on: &[
                    Step::Control {
                        control: 0,
                        high: true,
                    },
                    Step::Read {
                        address: 0,
                        bits: 8,
                        mask: 240,
                        expect: 144,
                    },
                    Step::Send {
                        address: 16,
                        data: &[0],
                    },
                    Step::Send {
                        address: 16,
                        data: &[0],
                    },
                    Step::Page(1),
                    Step::Write {
                        register: 2,
                        mask: 255,
                        value: 0,
                    },
                    Step::Write {
                        register: 3,
                        mask: 255,
                        value: 0,
                    },
                    Step::Page(0),
                    Step::Write {
                        register: 1,
                        mask: 255,
                        value: 21,
                    },
                    Step::Write {
                        register: 0,
                        mask: 255,
                        value: 1,
                    },
                    Step::Video(true),
                ],
                power_off: &[
                    Step::Video(false),
                    Step::Control {
                        control: 0,
                        high: false,
                    },
                ],
                standby: &[],
                wake: &[],
            },
        }) {
            Ok(config) => config,
            Err(_) => ::core::panic!("the timing breaks one of the datasheet's limits"),
        };
    }
    const _: ::panel_core::Config = __descriptor::CONFIG;
    impl ::panel_core::Panel for Revision {
        const CONFIG: &'static ::panel_core::Config = &__descriptor::CONFIG;
        type Id = ::panel_core::__private::PanelId<4075386635u32>;
    }
};
impl ::panel_core::Configured for Revision {
    const FIXED: ::core::option::Option<&'static ::panel_core::Config> = ::core::option::Option::Some(
        Self::CONFIG,
    );
    #[inline(always)]
    fn __board(&self) -> &::panel_core::__private::Board {
        Self::CONFIG.board()
    }
    #[inline(always)]
    fn timing(&self) -> &::panel_core::Timing {
        Self::CONFIG.timing()
    }
}
#[allow(dead_code, clippy::all, clippy::pedantic)]
impl Revision {
    /// Mode default.
    pub const CONFIG: &'static ::panel_core::Config = <Self as ::panel_core::Panel>::CONFIG;
    /// The clock, and the lengths of lines and frames.
    pub const TIMING: ::panel_core::Timing = *Self::CONFIG.timing();
    /// The bus clock, in hertz.
    pub const CLOCK_HZ: ::core::primitive::u32 = 27000000;
    /// The serial clock, in hertz.
    pub const SERIAL_CLOCK_HZ: ::core::primitive::u32 = 1000000;
    /// The clocks in a line, blanking included.
    pub const LINE_CLOCKS: ::core::primitive::usize = 1717;
    /// The width of HSYNC, in clocks.
    pub const H_SYNC: ::core::primitive::usize = 1;
    /// The first clock of data.
    pub const H_START: ::core::primitive::usize = 71;
    /// The clocks of data in a line.
    pub const H_ACTIVE: ::core::primitive::usize = 960;
    /// The lines in a frame, blanking included.
    pub const FRAME_LINES: ::core::primitive::usize = 263;
    /// The width of VSYNC, in lines.
    pub const V_SYNC: ::core::primitive::usize = 1;
    /// The first line of data.
    pub const V_START: ::core::primitive::usize = 22;
    /// The lines of data in a field.
    pub const V_ACTIVE: ::core::primitive::usize = 240;
    /// The width of a picture that is sent without scaling, in pixels.
    pub const WIDTH: ::core::primitive::usize = 320;
    /// The height of that picture, in rows.
    pub const HEIGHT: ::core::primitive::usize = 240;
    /// This panel with a timing that is known only at run time, such as the clock that a divider gave.
    ///
    /// # Errors
    /// If the same values would not have compiled.
    pub const fn with_timing(
        request: ::panel_core::TimingRequest,
    ) -> ::core::result::Result<::panel_core::Retimed<Self>, ::panel_core::Violation> {
        ::panel_core::__private::retime(Self, request)
    }
}
impl ::panel_core::LineFits<1717> for Revision {}
#[allow(dead_code, clippy::all, clippy::pedantic)]
impl Revision {
    /// The clocks in a frame, blanking included.
    pub const FRAME_CLOCKS: ::core::primitive::usize = Self::LINE_CLOCKS
        * Self::FRAME_LINES;
    /// An encoder of the data pins: a byte for each clock, with bit n for Dn.
    pub const fn encoder() -> ::panel_core::Encoder<Self, ::core::primitive::u8> {
        const { Self::scan_out(::panel_core::Layout::DATA_ONLY) }
    }
    /// An encoder of words with the data and the signals where `layout` puts them.
    ///
    /// # Panics
    /// If parts of the layout overlap or overflow the word, or a pin is forgotten. Keep the result in a
    /// `const`, and that is a compile error.
    #[track_caller]
    pub const fn scan_out<W: ::panel_core::Word>(
        layout: ::panel_core::Layout<W>,
    ) -> ::panel_core::Encoder<Self, W> {
        ::panel_core::__private::encoder(Self, layout)
    }
    /// Encodes a whole line, blanking included.
    ///
    /// # Errors
    /// If the frame has no such line, or the source does not fit the mode.
    pub fn encode_line(
        line: ::panel_core::Line,
        source: impl ::panel_core::source::Source<::core::primitive::u8>,
        out: &mut [::core::primitive::u8; 1717],
    ) -> ::core::result::Result<(), ::panel_core::EncodeError> {
        const { &Self::encoder() }.line(line, source, out)
    }
    /// Encodes the active part of a line.
    ///
    /// # Errors
    /// If the frame has no such line, or the source does not fit the mode.
    pub fn encode_active(
        line: ::panel_core::Line,
        source: impl ::panel_core::source::Source<::core::primitive::u8>,
        out: &mut [::core::primitive::u8; 960],
    ) -> ::core::result::Result<(), ::panel_core::EncodeError> {
        const { &Self::encoder() }.active(line, source, out)
    }
}
#[allow(dead_code, clippy::all, clippy::pedantic)]
impl Revision {
    /// The serial port's SPI mode: 0.
    pub const SPI_MODE: ::panel_core::driver::__private::spi::Mode = ::panel_core::driver::__private::spi::MODE_0;
    /// The frames that `power_on` writes, without its waits, pins and reads.
    pub const POWER_ON_WORDS: [::core::primitive::u16; 8usize] = [
        0x1000, 0x1000, 0x7F01, 0x100, 0x200, 0x7F00, 0x215, 0x101,
    ];
    /// What takes the panel from off to running, as plain actions.
    pub const fn power_on() -> ::panel_core::Sequence {
        const { Self::CONFIG.power_on() }
    }
    /// What takes the panel from running to off, as plain actions.
    pub const fn power_off() -> ::panel_core::Sequence {
        const { Self::CONFIG.power_off() }
    }
    /// A blocking driver for this panel, which it takes to be off.
    pub fn driver<
        B: ::panel_core::driver::Bus<Input: ::panel_core::driver::__private::Reads>,
        C: ::panel_core::driver::Pins<Self>,
        D: ::panel_core::driver::__private::DelayNs,
        V: ::panel_core::driver::Video,
    >(
        bus: B,
        pins: C,
        delay: D,
        video: V,
    ) -> ::panel_core::driver::Driver<Self, ::panel_core::driver::Off, B, C, D, V> {
        ::panel_core::driver::Driver::__new(Self, bus, pins, delay, video)
    }
    /// An async driver for this panel, which it takes to be off.
    pub fn async_driver<
        B: ::panel_core::driver::asynch::Bus<
                Input: ::panel_core::driver::__private::Reads,
            >,
        C: ::panel_core::driver::Pins<Self>,
        D: ::panel_core::driver::__private::AsyncDelayNs,
        V: ::panel_core::driver::asynch::Video,
    >(
        bus: B,
        pins: C,
        delay: D,
        video: V,
    ) -> ::panel_core::driver::asynch::Driver<
        Self,
        ::panel_core::driver::Off,
        B,
        C,
        D,
        V,
    > {
        ::panel_core::driver::asynch::Driver::__new(Self, bus, pins, delay, video)
    }
}
impl ::panel_core::driver::__private::Planned for Revision {
    type Bits = ::core::primitive::u8;
    type Shadow = [::core::primitive::u8; 4usize];
    const SHADOW: [::core::primitive::u8; 4usize] = [0; 4usize];
    #[inline(always)]
    fn plan(&self) -> &::panel_core::driver::__private::Plan {
        const { &::panel_core::driver::__private::Plan::new(Self::CONFIG) }
    }
}
impl ::panel_core::driver::__private::CanRead for Revision {}
/// The control pins and supplies of `Revision`: each an `OutputPin`, or `Tied`.
#[derive(::core::fmt::Debug)]
#[allow(dead_code, clippy::all, clippy::pedantic)]
pub struct RevisionPins<Pin0> {
    /// RESET.
    pub reset: Pin0,
}
impl<Pin0: ::panel_core::driver::ControlPin> ::panel_core::driver::Pins<Revision>
for RevisionPins<Pin0> {
    #[inline]
    fn drive(
        &mut self,
        index: ::core::primitive::u8,
        high: ::core::primitive::bool,
    ) -> ::core::result::Result<
        ::core::primitive::bool,
        ::panel_core::driver::__private::ErrorKind,
    > {
        match index {
            0u8 => ::panel_core::driver::ControlPin::drive(&mut self.reset, high),
            _ => ::core::result::Result::Ok(false),
        }
    }
}
