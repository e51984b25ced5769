// Made by `panel expand`. To change it, run that again.

/// Bar.
///
/// # Values that are not the datasheet's
///
/// - **Seen in drivers** (serial.switches = standby: \{enter: 0x10, leave: 0x11\}, blank: \{enter: 0x28, leave: 0x29\}, uninverted: \{enter: 0x20, leave: 0x21\}): they act in every bank, as the tables of ESPHome and Adafruit\'s Qualia library send them there.
/// - **Assumed** (controller.waits.after\_wake = 5 ms): as the ILI9341 and the NV3052C need.
/// - **Derived** (controller.waits.wake\_to\_display = 120 ms): leaving sleep takes about this long, 12.2.15.
/// - **Derived** (controller.waits.sleep\_to\_wake = 120 ms): entering sleep takes about this long, 12.2.14.
/// - **Assumed** (glass.active\_area): it is not given, so the pixels are taken to be square.
#[allow(dead_code, non_camel_case_types, clippy::all, clippy::pedantic)]
pub mod bar {
    /// The maker's model name.
    pub const NAME: &::core::primitive::str = "Bar";
    /// The visible dots in a row.
    pub const DOTS: ::core::primitive::usize = 144;
    /// The visible rows.
    pub const ROWS: ::core::primitive::usize = 64;
    /// Zeros, since the profile does not give the active area.
    pub const ACTIVE_AREA_UM: (::core::primitive::u32, ::core::primitive::u32) = (0, 0);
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
                data: &[
                    "B0",
                    "B1",
                    "B2",
                    "B3",
                    "B4",
                    "B5",
                    "G0",
                    "G1",
                    "G2",
                    "G3",
                    "G4",
                    "G5",
                    "R0",
                    "R1",
                    "R2",
                    "R3",
                    "R4",
                    "R5",
                ],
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
                    min: None,
                    typ: Some(1000000),
                    max: None,
                },
            );
            const RULE_2: &Rule = &Rule(
                Role::HSync,
                Window {
                    symbol: "h_sync",
                    unit: Unit::Clocks,
                    min: None,
                    typ: Some(4),
                    max: None,
                },
            );
            const RULE_3: &Rule = &Rule(
                Role::HBack,
                Window {
                    symbol: "h_back",
                    unit: Unit::Clocks,
                    min: None,
                    typ: Some(20),
                    max: None,
                },
            );
            const RULE_4: &Rule = &Rule(
                Role::HFront,
                Window {
                    symbol: "h_front",
                    unit: Unit::Clocks,
                    min: None,
                    typ: Some(20),
                    max: None,
                },
            );
            const RULE_5: &Rule = &Rule(
                Role::VSync,
                Window {
                    symbol: "v_sync",
                    unit: Unit::Lines,
                    min: None,
                    typ: Some(2),
                    max: None,
                },
            );
            const RULE_6: &Rule = &Rule(
                Role::VBack,
                Window {
                    symbol: "v_back",
                    unit: Unit::Lines,
                    min: None,
                    typ: Some(8),
                    max: None,
                },
            );
            const RULE_7: &Rule = &Rule(
                Role::VFront,
                Window {
                    symbol: "v_front",
                    unit: Unit::Lines,
                    min: None,
                    typ: Some(8),
                    max: None,
                },
            );
            const MODE_8: &Mode = &Mode {
                name: "default",
                standard: None,
                select: &[],
                bus: Bus::Parallel([6, 6, 6]),
                data_bits: 18,
                signaling: Signaling {
                    hsync: Some(Polarity::Low),
                    vsync: Some(Polarity::Low),
                    data_enable: Some(Polarity::High),
                    data_edge: Edge::Rising,
                    sync_edge: Edge::Rising,
                },
                pins: BUSPINS_0,
                rules: &[RULE_1, RULE_2, RULE_3, RULE_4, RULE_5, RULE_6, RULE_7],
                links: &[],
                h_active: 60,
                v_active: 64,
                width: 60,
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
    /// MADCTL: Vertical scan and colour order (12.2.27).
    #[derive(
        ::core::clone::Clone,
        ::core::marker::Copy,
        ::core::cmp::PartialEq,
        ::core::cmp::Eq,
        ::core::hash::Hash
    )]
    #[repr(transparent)]
    pub struct Madctl {
        bits: ::core::primitive::u8,
    }
    impl Madctl {
        /// Its address or command.
        pub const ADDRESS: ::core::primitive::u16 = 0x36;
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
            if value & 0xFFFFFFE7 != 0x0 {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("MADCTL", value),
                );
            }
            let code = ::panel_core::__private::gather(value, 0x8);
            if !(code == 0x0 || code == 0x1) {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("BGR", code),
                );
            }
            ::core::result::Result::Ok(Self { bits })
        }
        /// The 9-bit words that write it: the command, then the parameters.
        #[must_use]
        pub const fn words(self) -> [::core::primitive::u16; 2usize] {
            [0x36, 0x100 | (self.bits >> 0 & 0xFF) as ::core::primitive::u16]
        }
        /// ML: Reverses the gates.
        #[must_use]
        pub const fn ml(self) -> ::core::primitive::bool {
            ::panel_core::__private::gather(self.bits as _, 0x10) != 0
        }
        /// The same, with [`ml`](Self::ml) changed.
        #[must_use]
        pub const fn with_ml(self, value: ::core::primitive::bool) -> Self {
            Self {
                bits: self.bits & !0x10
                    | ::panel_core::__private::scatter(
                        value as ::core::primitive::u32,
                        0x10,
                    ) as ::core::primitive::u8,
            }
        }
        /// BGR.
        #[must_use]
        pub const fn bgr(self) -> fields::Bgr {
            fields::Bgr::from_code(::panel_core::__private::gather(self.bits as _, 0x8))
        }
        /// The same, with [`bgr`](Self::bgr) changed.
        #[must_use]
        pub const fn with_bgr(self, value: fields::Bgr) -> Self {
            Self {
                bits: self.bits & !0x8
                    | ::panel_core::__private::scatter(
                        value as ::core::primitive::u32,
                        0x8,
                    ) as ::core::primitive::u8,
            }
        }
    }
    impl ::core::default::Default for Madctl {
        fn default() -> Self {
            Self::RESET
        }
    }
    impl ::core::fmt::Debug for Madctl {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            f.debug_struct("MADCTL")
                .field("ML", &self.ml())
                .field("BGR", &self.bgr())
                .finish()
        }
    }
    ::panel_core::__log_register!(Madctl, "MADCTL");
    impl ::panel_core::Register<::panel_core::__private::PanelId<1749191804u32>>
    for Madctl {
        const INDEX: ::core::primitive::usize = 0usize;
        fn to_raw(self) -> ::core::primitive::u32 {
            self.bits as _
        }
        fn from_raw(bits: ::core::primitive::u32) -> Self {
            Self { bits: bits as _ }
        }
    }
    /// COLMOD: Pixel format (12.2.30).
    #[derive(
        ::core::clone::Clone,
        ::core::marker::Copy,
        ::core::cmp::PartialEq,
        ::core::cmp::Eq,
        ::core::hash::Hash
    )]
    #[repr(transparent)]
    pub struct Colmod {
        bits: ::core::primitive::u8,
    }
    impl Colmod {
        /// Its address or command.
        pub const ADDRESS: ::core::primitive::u16 = 0x3A;
        /// Its value after reset, which is also its default.
        pub const RESET: Self = Self { bits: 0x70 };
        /// Its value after power-on, before a board chooses a mode or sets a field.
        pub const RUNNING: Self = Self { bits: 0x66 };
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
            if value & 0xFFFFFF89 != 0x0 {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("COLMOD", value),
                );
            }
            let code = ::panel_core::__private::gather(value, 0x70);
            if !(code == 0x5 || code == 0x6 || code == 0x7) {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("VIPF", code),
                );
            }
            ::core::result::Result::Ok(Self { bits })
        }
        /// The 9-bit words that write it: the command, then the parameters.
        #[must_use]
        pub const fn words(self) -> [::core::primitive::u16; 2usize] {
            [0x3A, 0x100 | (self.bits >> 0 & 0xFF) as ::core::primitive::u16]
        }
        /// VIPF.
        #[must_use]
        pub const fn vipf(self) -> fields::Vipf {
            fields::Vipf::from_code(
                ::panel_core::__private::gather(self.bits as _, 0x70),
            )
        }
        /// The same, with [`vipf`](Self::vipf) changed.
        #[must_use]
        pub const fn with_vipf(self, value: fields::Vipf) -> Self {
            Self {
                bits: self.bits & !0x70
                    | ::panel_core::__private::scatter(
                        value as ::core::primitive::u32,
                        0x70,
                    ) as ::core::primitive::u8,
            }
        }
    }
    impl ::core::default::Default for Colmod {
        fn default() -> Self {
            Self::RESET
        }
    }
    impl ::core::fmt::Debug for Colmod {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            f.debug_struct("COLMOD").field("VIPF", &self.vipf()).finish()
        }
    }
    ::panel_core::__log_register!(Colmod, "COLMOD");
    impl ::panel_core::Register<::panel_core::__private::PanelId<1749191804u32>>
    for Colmod {
        const INDEX: ::core::primitive::usize = 1usize;
        fn to_raw(self) -> ::core::primitive::u32 {
            self.bits as _
        }
        fn from_raw(bits: ::core::primitive::u32) -> Self {
            Self { bits: bits as _ }
        }
    }
    /// LNESET: The lines to drive (12.3.2.7).
    #[derive(
        ::core::clone::Clone,
        ::core::marker::Copy,
        ::core::cmp::PartialEq,
        ::core::cmp::Eq,
        ::core::hash::Hash
    )]
    #[repr(transparent)]
    pub struct Lneset {
        bits: ::core::primitive::u16,
    }
    impl Lneset {
        /// Its address or command.
        pub const ADDRESS: ::core::primitive::u16 = 0xC0;
        /// Its value after reset, which is also its default.
        pub const RESET: Self = Self { bits: 0x6B00 };
        /// Its value after power-on, before a board chooses a mode or sets a field.
        pub const RUNNING: Self = Self { bits: 0x700 };
        /// Its value, without the address.
        #[must_use]
        pub const fn bits(self) -> ::core::primitive::u16 {
            self.bits
        }
        /// The register that holds `bits`.
        ///
        /// # Errors
        /// If they change a reserved bit, or give a field a code that the datasheet does not define.
        pub const fn from_bits(
            bits: ::core::primitive::u16,
        ) -> ::core::result::Result<Self, ::panel_core::Violation> {
            let value = bits as ::core::primitive::u32;
            if value & 0xFFFF00FC != 0x0 {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("LNESET", value),
                );
            }
            let code = ::panel_core::__private::gather(value, 0x7F00);
            if !fields::Line::new(fields::Line::from_code(code).get()).is_ok() {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("LINE", code),
                );
            }
            let code = ::panel_core::__private::gather(value, 0x3);
            if !fields::LineDelta::new(fields::LineDelta::from_code(code).get()).is_ok()
            {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("LINE_DELTA", code),
                );
            }
            ::core::result::Result::Ok(Self { bits })
        }
        /// The 9-bit words that write it: the command, then the parameters.
        #[must_use]
        pub const fn words(self) -> [::core::primitive::u16; 3usize] {
            [
                0xC0,
                0x100 | (self.bits >> 8 & 0xFF) as ::core::primitive::u16,
                0x100 | (self.bits >> 0 & 0xFF) as ::core::primitive::u16,
            ]
        }
        /// LDE\_EN: Whether LINE\_DELTA counts.
        #[must_use]
        pub const fn lde_en(self) -> ::core::primitive::bool {
            ::panel_core::__private::gather(self.bits as _, 0x8000) != 0
        }
        /// The same, with [`lde_en`](Self::lde_en) changed.
        #[must_use]
        pub const fn with_lde_en(self, value: ::core::primitive::bool) -> Self {
            Self {
                bits: self.bits & !0x8000
                    | ::panel_core::__private::scatter(
                        value as ::core::primitive::u32,
                        0x8000,
                    ) as ::core::primitive::u16,
            }
        }
        /// LINE: Eights of lines, less one.
        #[must_use]
        pub const fn line(self) -> fields::Line {
            fields::Line::from_code(
                ::panel_core::__private::gather(self.bits as _, 0x7F00),
            )
        }
        /// The same, with [`line`](Self::line) changed.
        #[must_use]
        pub const fn with_line(self, value: fields::Line) -> Self {
            Self {
                bits: self.bits & !0x7F00
                    | ::panel_core::__private::scatter(value.code(), 0x7F00)
                        as ::core::primitive::u16,
            }
        }
        /// LINE\_DELTA: Further pairs of lines.
        #[must_use]
        pub const fn line_delta(self) -> fields::LineDelta {
            fields::LineDelta::from_code(
                ::panel_core::__private::gather(self.bits as _, 0x3),
            )
        }
        /// The same, with [`line_delta`](Self::line_delta) changed.
        #[must_use]
        pub const fn with_line_delta(self, value: fields::LineDelta) -> Self {
            Self {
                bits: self.bits & !0x3
                    | ::panel_core::__private::scatter(value.code(), 0x3)
                        as ::core::primitive::u16,
            }
        }
    }
    impl ::core::default::Default for Lneset {
        fn default() -> Self {
            Self::RESET
        }
    }
    impl ::core::fmt::Debug for Lneset {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            f.debug_struct("LNESET")
                .field("LDE_EN", &self.lde_en())
                .field("LINE", &self.line())
                .field("LINE_DELTA", &self.line_delta())
                .finish()
        }
    }
    ::panel_core::__log_register!(Lneset, "LNESET");
    impl ::panel_core::Register<::panel_core::__private::PanelId<1749191804u32>>
    for Lneset {
        const INDEX: ::core::primitive::usize = 2usize;
        fn to_raw(self) -> ::core::primitive::u32 {
            self.bits as _
        }
        fn from_raw(bits: ::core::primitive::u32) -> Self {
            Self { bits: bits as _ }
        }
    }
    /// PORCTRL: Vertical porches (12.3.2.8).
    #[derive(
        ::core::clone::Clone,
        ::core::marker::Copy,
        ::core::cmp::PartialEq,
        ::core::cmp::Eq,
        ::core::hash::Hash
    )]
    #[repr(transparent)]
    pub struct Porctrl {
        bits: ::core::primitive::u16,
    }
    impl Porctrl {
        /// Its address or command.
        pub const ADDRESS: ::core::primitive::u16 = 0xC1;
        /// Its value after reset, which is also its default.
        pub const RESET: Self = Self { bits: 0x402 };
        /// Its value after power-on, before a board chooses a mode or sets a field.
        pub const RUNNING: Self = Self { bits: 0x402 };
        /// Its value, without the address.
        #[must_use]
        pub const fn bits(self) -> ::core::primitive::u16 {
            self.bits
        }
        /// The register that holds `bits`.
        ///
        /// # Errors
        /// If they change a reserved bit, or give a field a code that the datasheet does not define.
        pub const fn from_bits(
            bits: ::core::primitive::u16,
        ) -> ::core::result::Result<Self, ::panel_core::Violation> {
            let value = bits as ::core::primitive::u32;
            if value & 0xFFFF0000 != 0x0 {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("PORCTRL", value),
                );
            }
            ::core::result::Result::Ok(Self { bits })
        }
        /// The 9-bit words that write it: the command, then the parameters.
        #[must_use]
        pub const fn words(self) -> [::core::primitive::u16; 3usize] {
            [
                0xC1,
                0x100 | (self.bits >> 8 & 0xFF) as ::core::primitive::u16,
                0x100 | (self.bits >> 0 & 0xFF) as ::core::primitive::u16,
            ]
        }
        /// VBP: Back porch in lines.
        #[must_use]
        pub const fn vbp(self) -> ::core::primitive::u8 {
            ::panel_core::__private::gather(self.bits as _, 0xFF00) as _
        }
        /// The same, with [`vbp`](Self::vbp) changed.
        #[must_use]
        pub const fn with_vbp(self, value: ::core::primitive::u8) -> Self {
            Self {
                bits: self.bits & !0xFF00
                    | ::panel_core::__private::scatter(
                        value as ::core::primitive::u32,
                        0xFF00,
                    ) as ::core::primitive::u16,
            }
        }
        /// VFP: Front porch in lines.
        #[must_use]
        pub const fn vfp(self) -> ::core::primitive::u8 {
            ::panel_core::__private::gather(self.bits as _, 0xFF) as _
        }
        /// The same, with [`vfp`](Self::vfp) changed.
        #[must_use]
        pub const fn with_vfp(self, value: ::core::primitive::u8) -> Self {
            Self {
                bits: self.bits & !0xFF
                    | ::panel_core::__private::scatter(
                        value as ::core::primitive::u32,
                        0xFF,
                    ) as ::core::primitive::u16,
            }
        }
    }
    impl ::core::default::Default for Porctrl {
        fn default() -> Self {
            Self::RESET
        }
    }
    impl ::core::fmt::Debug for Porctrl {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            f.debug_struct("PORCTRL")
                .field("VBP", &self.vbp())
                .field("VFP", &self.vfp())
                .finish()
        }
    }
    ::panel_core::__log_register!(Porctrl, "PORCTRL");
    impl ::panel_core::Register<::panel_core::__private::PanelId<1749191804u32>>
    for Porctrl {
        const INDEX: ::core::primitive::usize = 3usize;
        fn to_raw(self) -> ::core::primitive::u32 {
            self.bits as _
        }
        fn from_raw(bits: ::core::primitive::u32) -> Self {
            Self { bits: bits as _ }
        }
    }
    /// SDIR: Horizontal scan (12.3.2.12).
    #[derive(
        ::core::clone::Clone,
        ::core::marker::Copy,
        ::core::cmp::PartialEq,
        ::core::cmp::Eq,
        ::core::hash::Hash
    )]
    #[repr(transparent)]
    pub struct Sdir {
        bits: ::core::primitive::u8,
    }
    impl Sdir {
        /// Its address or command.
        pub const ADDRESS: ::core::primitive::u16 = 0xC7;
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
            if value & 0xFFFFFFFB != 0x0 {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("SDIR", value),
                );
            }
            ::core::result::Result::Ok(Self { bits })
        }
        /// The 9-bit words that write it: the command, then the parameters.
        #[must_use]
        pub const fn words(self) -> [::core::primitive::u16; 2usize] {
            [0xC7, 0x100 | (self.bits >> 0 & 0xFF) as ::core::primitive::u16]
        }
        /// SS: Reverses the sources.
        #[must_use]
        pub const fn ss(self) -> ::core::primitive::bool {
            ::panel_core::__private::gather(self.bits as _, 0x4) != 0
        }
        /// The same, with [`ss`](Self::ss) changed.
        #[must_use]
        pub const fn with_ss(self, value: ::core::primitive::bool) -> Self {
            Self {
                bits: self.bits & !0x4
                    | ::panel_core::__private::scatter(
                        value as ::core::primitive::u32,
                        0x4,
                    ) as ::core::primitive::u8,
            }
        }
    }
    impl ::core::default::Default for Sdir {
        fn default() -> Self {
            Self::RESET
        }
    }
    impl ::core::fmt::Debug for Sdir {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            f.debug_struct("SDIR").field("SS", &self.ss()).finish()
        }
    }
    ::panel_core::__log_register!(Sdir, "SDIR");
    impl ::panel_core::Register<::panel_core::__private::PanelId<1749191804u32>>
    for Sdir {
        const INDEX: ::core::primitive::usize = 4usize;
        fn to_raw(self) -> ::core::primitive::u32 {
            self.bits as _
        }
        fn from_raw(bits: ::core::primitive::u32) -> Self {
            Self { bits: bits as _ }
        }
    }
    /// COLCTRL: How colours lie on the pins (12.3.2.14).
    #[derive(
        ::core::clone::Clone,
        ::core::marker::Copy,
        ::core::cmp::PartialEq,
        ::core::cmp::Eq,
        ::core::hash::Hash
    )]
    #[repr(transparent)]
    pub struct Colctrl {
        bits: ::core::primitive::u8,
    }
    impl Colctrl {
        /// Its address or command.
        pub const ADDRESS: ::core::primitive::u16 = 0xCD;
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
            if value & 0xFFFFFFF7 != 0x0 {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("COLCTRL", value),
                );
            }
            let code = ::panel_core::__private::gather(value, 0x8);
            if !(code == 0x0 || code == 0x1) {
                return ::core::result::Result::Err(
                    ::panel_core::__private::undefined_bits("MDT", code),
                );
            }
            ::core::result::Result::Ok(Self { bits })
        }
        /// The 9-bit words that write it: the command, then the parameters.
        #[must_use]
        pub const fn words(self) -> [::core::primitive::u16; 2usize] {
            [0xCD, 0x100 | (self.bits >> 0 & 0xFF) as ::core::primitive::u16]
        }
        /// MDT: Whether 18 bits are on DB0 to DB17.
        #[must_use]
        pub const fn mdt(self) -> fields::Mdt {
            fields::Mdt::from_code(::panel_core::__private::gather(self.bits as _, 0x8))
        }
        /// The same, with [`mdt`](Self::mdt) changed.
        #[must_use]
        pub const fn with_mdt(self, value: fields::Mdt) -> Self {
            Self {
                bits: self.bits & !0x8
                    | ::panel_core::__private::scatter(
                        value as ::core::primitive::u32,
                        0x8,
                    ) as ::core::primitive::u8,
            }
        }
    }
    impl ::core::default::Default for Colctrl {
        fn default() -> Self {
            Self::RESET
        }
    }
    impl ::core::fmt::Debug for Colctrl {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            f.debug_struct("COLCTRL").field("MDT", &self.mdt()).finish()
        }
    }
    ::panel_core::__log_register!(Colctrl, "COLCTRL");
    impl ::panel_core::Register<::panel_core::__private::PanelId<1749191804u32>>
    for Colctrl {
        const INDEX: ::core::primitive::usize = 5usize;
        fn to_raw(self) -> ::core::primitive::u32 {
            self.bits as _
        }
        fn from_raw(bits: ::core::primitive::u32) -> Self {
            Self { bits: bits as _ }
        }
    }
    /// The values that register fields can hold.
    pub mod fields {
        /// BGR.
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash
        )]
        #[repr(u8)]
        pub enum Bgr {
            /// rgb (code 0).
            Rgb = 0x0,
            /// bgr (code 1).
            Bgr = 0x1,
        }
        impl Bgr {
            #[allow(unused_variables)]
            pub(super) const fn from_code(code: ::core::primitive::u32) -> Self {
                if code == 0x1 { Self::Bgr } else { Self::Rgb }
            }
        }
        /// VIPF.
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash
        )]
        #[repr(u8)]
        pub enum Vipf {
            /// rgb565 (code 101).
            Rgb565 = 0x5,
            /// rgb666 (code 110).
            Rgb666 = 0x6,
            /// rgb888 (code 111).
            Rgb888 = 0x7,
        }
        impl Vipf {
            #[allow(unused_variables)]
            pub(super) const fn from_code(code: ::core::primitive::u32) -> Self {
                if code == 0x6 {
                    Self::Rgb666
                } else if code == 0x7 {
                    Self::Rgb888
                } else {
                    Self::Rgb565
                }
            }
        }
        /// LINE: Eights of lines, less one.
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash
        )]
        #[derive(::core::cmp::PartialOrd, ::core::cmp::Ord)]
        pub struct Line(::core::primitive::i32);
        impl Line {
            /// The least value.
            pub const MIN: Self = Self(0);
            /// The greatest value.
            pub const MAX: Self = Self(127);
            /// Checks a value.
            ///
            /// # Errors
            /// If it is outside [`MIN`](Self::MIN) to [`MAX`](Self::MAX).
            pub const fn new(
                value: ::core::primitive::i32,
            ) -> ::core::result::Result<Self, ::panel_core::Violation> {
                match ::panel_core::__private::in_range("LINE", value as _, 0, 127) {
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
                        "LINE",
                        value as _,
                        ", outside 0 to 127",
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
                (self.0 + 0) as ::core::primitive::u32 & 0x7F
            }
            pub(super) const fn from_code(code: ::core::primitive::u32) -> Self {
                Self((code) as ::core::primitive::i32 - 0)
            }
        }
        /// LINE\_DELTA: Further pairs of lines.
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash
        )]
        #[derive(::core::cmp::PartialOrd, ::core::cmp::Ord)]
        pub struct LineDelta(::core::primitive::i32);
        impl LineDelta {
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
                match ::panel_core::__private::in_range("LINE_DELTA", value as _, 0, 3) {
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
                        "LINE_DELTA",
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
        /// MDT: Whether 18 bits are on DB0 to DB17.
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq,
            ::core::hash::Hash
        )]
        #[repr(u8)]
        pub enum Mdt {
            /// spread (code 0).
            Spread = 0x0,
            /// packed (code 1).
            Packed = 0x1,
        }
        impl Mdt {
            #[allow(unused_variables)]
            pub(super) const fn from_code(code: ::core::primitive::u32) -> Self {
                if code == 0x1 { Self::Packed } else { Self::Spread }
            }
        }
    }
}
/// The panel, with one board's choices.
#[derive(Clone, Copy, Debug)]
#[allow(non_camel_case_types)]
pub struct Bar;
const _: () = {
    #[allow(unused_imports, clippy::all, clippy::pedantic)]
    mod __descriptor {
        use ::core::option::Option::{None, Some};
        use ::core::result::Result::{Err, Ok};
        use ::panel_core::{__private::*, Config, Signal};
        const BUSPINS_0: &BusPins = &BusPins {
            clock: Some("DCLK"),
            data: &[
                "B0",
                "B1",
                "B2",
                "B3",
                "B4",
                "B5",
                "G0",
                "G1",
                "G2",
                "G3",
                "G4",
                "G5",
                "R0",
                "R1",
                "R2",
                "R3",
                "R4",
                "R5",
            ],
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
                min: None,
                typ: Some(1000000),
                max: None,
            },
        );
        const RULE_2: &Rule = &Rule(
            Role::HSync,
            Window {
                symbol: "h_sync",
                unit: Unit::Clocks,
                min: None,
                typ: Some(4),
                max: None,
            },
        );
        const RULE_3: &Rule = &Rule(
            Role::HBack,
            Window {
                symbol: "h_back",
                unit: Unit::Clocks,
                min: None,
                typ: Some(20),
                max: None,
            },
        );
        const RULE_4: &Rule = &Rule(
            Role::HFront,
            Window {
                symbol: "h_front",
                unit: Unit::Clocks,
                min: None,
                typ: Some(20),
                max: None,
            },
        );
        const RULE_5: &Rule = &Rule(
            Role::VSync,
            Window {
                symbol: "v_sync",
                unit: Unit::Lines,
                min: None,
                typ: Some(2),
                max: None,
            },
        );
        const RULE_6: &Rule = &Rule(
            Role::VBack,
            Window {
                symbol: "v_back",
                unit: Unit::Lines,
                min: None,
                typ: Some(8),
                max: None,
            },
        );
        const RULE_7: &Rule = &Rule(
            Role::VFront,
            Window {
                symbol: "v_front",
                unit: Unit::Lines,
                min: None,
                typ: Some(8),
                max: None,
            },
        );
        const MODE_8: &Mode = &Mode {
            name: "default",
            standard: None,
            select: &[],
            bus: Bus::Parallel([6, 6, 6]),
            data_bits: 18,
            signaling: Signaling {
                hsync: Some(Polarity::Low),
                vsync: Some(Polarity::Low),
                data_enable: Some(Polarity::High),
                data_edge: Edge::Rising,
                sync_edge: Edge::Rising,
            },
            pins: BUSPINS_0,
            rules: &[RULE_1, RULE_2, RULE_3, RULE_4, RULE_5, RULE_6, RULE_7],
            links: &[],
            h_active: 60,
            v_active: 64,
            width: 60,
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
        const RULE_9: &Rule = &Rule(
            Role::SerialPeriod,
            Window {
                symbol: "period",
                unit: Unit::Picoseconds,
                min: Some(66000),
                typ: None,
                max: None,
            },
        );
        const PROFILE_10: &Profile = &Profile {
            name: "Bar",
            glass: Glass {
                dots: 144,
                rows: 64,
                spare_dots: 0,
                spare_rows: 0,
                width_nm: 0,
                height_nm: 0,
                colors: [
                    [Color::Red, Color::Green, Color::Blue],
                    [Color::Red, Color::Green, Color::Blue],
                ],
                shift: [0, 0],
            },
            modes: &[MODE_8],
            serial: Some(Serial {
                port: Port::Commands,
                spi_mode: 0,
                pins: ["CS", "SCL", "SDA"],
                rules: &[RULE_9],
                applies_at_vsync: false,
                pages: &[
                    Page {
                        preamble: &[],
                        address: 255,
                        data: &[119, 1, 0, 0, 0],
                    },
                    Page {
                        preamble: &[],
                        address: 255,
                        data: &[119, 1, 0, 0, 16],
                    },
                    Page {
                        preamble: &[],
                        address: 255,
                        data: &[119, 1, 0, 0, 17],
                    },
                    Page {
                        preamble: &[],
                        address: 255,
                        data: &[119, 1, 0, 0, 19],
                    },
                ],
                switches: &[
                    Switch {
                        effect: Effect::Standby,
                        enter: 16,
                        leave: 17,
                        page: None,
                    },
                    Switch {
                        effect: Effect::Blank,
                        enter: 40,
                        leave: 41,
                        page: None,
                    },
                    Switch {
                        effect: Effect::Uninverted,
                        enter: 32,
                        leave: 33,
                        page: None,
                    },
                ],
                register_names: &[
                    "MADCTL",
                    "COLMOD",
                    "LNESET",
                    "PORCTRL",
                    "SDIR",
                    "COLCTRL",
                ],
            }),
            registers: &[
                Register {
                    address: 54,
                    page: None,
                    bits: 8,
                    reset: 0,
                },
                Register {
                    address: 58,
                    page: None,
                    bits: 8,
                    reset: 112,
                },
                Register {
                    address: 192,
                    page: Some(1),
                    bits: 16,
                    reset: 27392,
                },
                Register {
                    address: 193,
                    page: Some(1),
                    bits: 16,
                    reset: 1026,
                },
                Register {
                    address: 199,
                    page: Some(1),
                    bits: 8,
                    reset: 0,
                },
                Register {
                    address: 205,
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
                Field {
                    name: "ML",
                    place: Place::Bits(&[(0, 16)]),
                    coding: Coding::Number {
                        min: 0,
                        max: 1,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "BGR",
                    place: Place::Bits(&[(0, 8)]),
                    coding: Coding::Named(
                        &[
                            Value {
                                name: "rgb",
                                code: 0,
                                ignored: 0,
                            },
                            Value {
                                name: "bgr",
                                code: 1,
                                ignored: 0,
                            },
                        ],
                    ),
                },
                Field {
                    name: "VIPF",
                    place: Place::Bits(&[(1, 112)]),
                    coding: Coding::Named(
                        &[
                            Value {
                                name: "rgb565",
                                code: 5,
                                ignored: 0,
                            },
                            Value {
                                name: "rgb666",
                                code: 6,
                                ignored: 0,
                            },
                            Value {
                                name: "rgb888",
                                code: 7,
                                ignored: 0,
                            },
                        ],
                    ),
                },
                Field {
                    name: "LDE_EN",
                    place: Place::Bits(&[(2, 32768)]),
                    coding: Coding::Number {
                        min: 0,
                        max: 1,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "LINE",
                    place: Place::Bits(&[(2, 32512)]),
                    coding: Coding::Number {
                        min: 0,
                        max: 127,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "LINE_DELTA",
                    place: Place::Bits(&[(2, 3)]),
                    coding: Coding::Number {
                        min: 0,
                        max: 3,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "VBP",
                    place: Place::Bits(&[(3, 65280)]),
                    coding: Coding::Number {
                        min: 0,
                        max: 255,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "VFP",
                    place: Place::Bits(&[(3, 255)]),
                    coding: Coding::Number {
                        min: 0,
                        max: 255,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "SS",
                    place: Place::Bits(&[(4, 4)]),
                    coding: Coding::Number {
                        min: 0,
                        max: 1,
                        bias: 0,
                        signed: false,
                    },
                },
                Field {
                    name: "MDT",
                    place: Place::Bits(&[(5, 8)]),
                    coding: Coding::Named(
                        &[
                            Value {
                                name: "spread",
                                code: 0,
                                ignored: 0,
                            },
                            Value {
                                name: "packed",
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
                            field: 0,
                            code: 0,
                            ignored: 0,
                        },
                    ],
                },
                Behavior {
                    effect: Effect::ScanUp,
                    when: &[
                        Setting {
                            field: 1,
                            code: 1,
                            ignored: 0,
                        },
                    ],
                },
                Behavior {
                    effect: Effect::ScanLeft,
                    when: &[
                        Setting {
                            field: 9,
                            code: 1,
                            ignored: 0,
                        },
                    ],
                },
                Behavior {
                    effect: Effect::SwapRedBlue,
                    when: &[
                        Setting {
                            field: 2,
                            code: 1,
                            ignored: 0,
                        },
                    ],
                },
            ],
        };
        const CONTROLLER_11: &Controller = &Controller::new("ST7701", 0)
            .with_reset(Some((1, None)))
            .with_bits(
                &[
                    Formula::new(
                        &[
                            Setting {
                                field: 3,
                                code: 5,
                                ignored: 0,
                            },
                        ],
                        16,
                        &[],
                    ),
                    Formula::new(
                        &[
                            Setting {
                                field: 3,
                                code: 6,
                                ignored: 0,
                            },
                        ],
                        18,
                        &[],
                    ),
                    Formula::new(
                        &[
                            Setting {
                                field: 3,
                                code: 7,
                                ignored: 0,
                            },
                        ],
                        24,
                        &[],
                    ),
                ],
            )
            .with_lines(
                &[
                    Formula::new(
                        &[
                            Setting {
                                field: 4,
                                code: 1,
                                ignored: 0,
                            },
                        ],
                        8,
                        &[(5, 8), (6, 2)],
                    ),
                    Formula::new(&[], 8, &[(5, 8)]),
                ],
            )
            .with_pauses(
                &[
                    (Pause::ResetPulse, 10, true),
                    (Pause::AfterReset, 5000, true),
                    (Pause::ResetToWake, 120000, true),
                    (Pause::AfterWake, 5000, false),
                    (Pause::WakeToDisplay, 120000, false),
                    (Pause::SleepToWake, 120000, false),
                ],
            )
            .with_needs_inversion(false);
        pub const CONFIG: Config = match Descriptor::new(Board {
                profile: PROFILE_10,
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
                        Step::Wait(120000),
                        Step::Page(1),
                        Step::Write {
                            register: 2,
                            mask: 65535,
                            value: 1792,
                        },
                        Step::Page(0),
                        Step::Write {
                            register: 1,
                            mask: 255,
                            value: 102,
                        },
                        Step::Send {
                            address: 17,
                            data: &[],
                        },
                        Step::Wait(120000),
                        Step::Send {
                            address: 41,
                            data: &[],
                        },
                        Step::Video(true),
                    ],
                    power_off: &[
                        Step::Send {
                            address: 40,
                            data: &[],
                        },
                        Step::Send {
                            address: 16,
                            data: &[],
                        },
                        Step::Wait(120000),
                        Step::Video(false),
                        Step::Control {
                            control: 0,
                            high: false,
                        },
                    ],
                    standby: &[
                        Step::Send {
                            address: 40,
                            data: &[],
                        },
                        Step::Send {
                            address: 16,
                            data: &[],
                        },
                        Step::Wait(120000),
                        Step::Video(false),
                    ],
                    wake: &[
                        Step::Video(true),
                        Step::Send {
                            address: 17,
                            data: &[],
                        },
                        Step::Wait(120000),
                        Step::Send {
                            address: 41,
                            data: &[],
                        },
                    ],
                },
            })
            .with_printed_waits(&[(0, 1), (0, 7)])
            .with_mask(Mask::new([8, 4], [0, 0], false))
            .with_controller(CONTROLLER_11)
            .with_page_names(&["user", "bk0", "bk1", "bk3"])
            .with_wiring(Wiring::new([5, 6, 5], [11, 5, 0]))
            .with_host_limits(
                &[
                    HostLimit::new(Extent::Clock, "the ESP32-S3", 40000000),
                    HostLimit::new(Extent::HActive, "the ESP32-S3's LCD_HA_WIDTH", 4096),
                    HostLimit::new(Extent::HSync, "the ESP32-S3's LCD_HSYNC_WIDTH", 128),
                    HostLimit::new(Extent::HStart, "the ESP32-S3's LCD_HB_FRONT", 2048),
                    HostLimit::new(
                        Extent::LineClocks,
                        "the ESP32-S3's LCD_HT_WIDTH",
                        4096,
                    ),
                    HostLimit::new(
                        Extent::VActive,
                        "the ESP32-S3's LCD_VA_HEIGHT",
                        1024,
                    ),
                    HostLimit::new(Extent::VSync, "the ESP32-S3's LCD_VSYNC_WIDTH", 128),
                    HostLimit::new(Extent::VStart, "the ESP32-S3's LCD_VB_FRONT", 255),
                    HostLimit::new(
                        Extent::FrameLines,
                        "the ESP32-S3's LCD_VT_HEIGHT",
                        1024,
                    ),
                ],
            )
            .config()
        {
            Ok(config) => config,
            Err(_) => ::core::panic!("the timing breaks one of the datasheet's limits"),
        };
    }
    const _: ::panel_core::Config = __descriptor::CONFIG;
    impl ::panel_core::Panel for Bar {
        const CONFIG: &'static ::panel_core::Config = &__descriptor::CONFIG;
        type Id = ::panel_core::__private::PanelId<1749191804u32>;
    }
};
impl ::panel_core::Configured for Bar {
    const FIXED: ::core::option::Option<&'static ::panel_core::Config> = ::core::option::Option::Some(
        Self::CONFIG,
    );
    #[inline(always)]
    fn timing(&self) -> &::panel_core::Timing {
        Self::CONFIG.timing()
    }
}
#[allow(dead_code, clippy::all, clippy::pedantic)]
impl Bar {
    /// Mode default.
    pub const CONFIG: &'static ::panel_core::Config = <Self as ::panel_core::Panel>::CONFIG;
    /// The clock, and the lengths of lines and frames.
    pub const TIMING: ::panel_core::Timing = *Self::CONFIG.timing();
    /// The bus clock, in hertz.
    pub const CLOCK_HZ: ::core::primitive::u32 = 1000000;
    /// The serial clock, in hertz.
    pub const SERIAL_CLOCK_HZ: ::core::primitive::u32 = 1000000;
    /// The clocks in a line, blanking included.
    pub const LINE_CLOCKS: ::core::primitive::usize = 104;
    /// The width of HSYNC, in clocks.
    pub const H_SYNC: ::core::primitive::usize = 4;
    /// The first clock of data.
    pub const H_START: ::core::primitive::usize = 24;
    /// The clocks of data in a line.
    pub const H_ACTIVE: ::core::primitive::usize = 60;
    /// The lines in a frame, blanking included.
    pub const FRAME_LINES: ::core::primitive::usize = 82;
    /// The width of VSYNC, in lines.
    pub const V_SYNC: ::core::primitive::usize = 2;
    /// The first line of data.
    pub const V_START: ::core::primitive::usize = 10;
    /// The lines of data in a field.
    pub const V_ACTIVE: ::core::primitive::usize = 64;
    /// The width of a picture that is sent without scaling, in pixels.
    pub const WIDTH: ::core::primitive::usize = 48;
    /// The height of that picture, in rows.
    pub const HEIGHT: ::core::primitive::usize = 64;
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
impl ::panel_core::LineFits<104> for Bar {}
#[allow(dead_code, clippy::all, clippy::pedantic)]
impl Bar {
    /// The clocks in a frame, blanking included.
    pub const FRAME_CLOCKS: ::core::primitive::usize = Self::LINE_CLOCKS
        * Self::FRAME_LINES;
    /// An encoder of every video pin: a `Tick` for each clock. Firmware will want `scan_out` instead.
    pub const fn encoder() -> ::panel_core::Encoder<Self, ::panel_core::Tick> {
        const { ::panel_core::__private::tick_encoder(Self) }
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
        source: impl ::panel_core::source::Source<::panel_core::Tick>,
        out: &mut [::panel_core::Tick; 104],
    ) -> ::core::result::Result<(), ::panel_core::EncodeError> {
        const { &Self::encoder() }.line(line, source, out)
    }
    /// Encodes the active part of a line.
    ///
    /// # Errors
    /// If the frame has no such line, or the source does not fit the mode.
    pub fn encode_active(
        line: ::panel_core::Line,
        source: impl ::panel_core::source::Source<::panel_core::Tick>,
        out: &mut [::panel_core::Tick; 60],
    ) -> ::core::result::Result<(), ::panel_core::EncodeError> {
        const { &Self::encoder() }.active(line, source, out)
    }
}
#[allow(dead_code, clippy::all, clippy::pedantic)]
impl Bar {
    /// The serial port's SPI mode: 0.
    pub const SPI_MODE: ::panel_core::driver::__private::spi::Mode = ::panel_core::driver::__private::spi::MODE_0;
    /// The frames that `power_on` writes, without its waits, pins and reads.
    pub const POWER_ON_WORDS: [::core::primitive::u16; 19usize] = [
        0xFF, 0x177, 0x101, 0x100, 0x100, 0x110, 0xC0, 0x107, 0x100, 0xFF, 0x177, 0x101,
        0x100, 0x100, 0x100, 0x3A, 0x166, 0x11, 0x29,
    ];
    /// What takes the panel from off to running, as plain actions.
    pub const fn power_on() -> ::panel_core::Sequence {
        const { Self::CONFIG.power_on() }
    }
    /// What takes the panel from running to off, as plain actions.
    pub const fn power_off() -> ::panel_core::Sequence {
        const { Self::CONFIG.power_off() }
    }
    /// What takes the panel from running to standby, as plain actions.
    pub const fn standby() -> ::panel_core::Sequence {
        const { Self::CONFIG.standby().unwrap() }
    }
    /// What takes the panel from standby to running, as plain actions.
    pub const fn wake() -> ::panel_core::Sequence {
        const { Self::CONFIG.wake().unwrap() }
    }
    /// A blocking driver for this panel, which it takes to be off.
    pub fn driver<
        B: ::panel_core::driver::Bus,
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
        B: ::panel_core::driver::asynch::Bus,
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
impl ::panel_core::driver::__private::Planned for Bar {
    type Bits = ::core::primitive::u16;
    type Shadow = [::core::primitive::u16; 6usize];
    const SHADOW: [::core::primitive::u16; 6usize] = [0; 6usize];
    #[inline(always)]
    fn plan(&self) -> &::panel_core::driver::__private::Plan {
        const { &::panel_core::driver::__private::Plan::new(Self::CONFIG) }
    }
}
impl ::panel_core::driver::__private::HasStandby for Bar {}
impl ::panel_core::driver::__private::CanRead for Bar {}
/// The control pins and supplies of `Bar`: each an `OutputPin`, or `Tied`.
#[derive(::core::fmt::Debug)]
#[allow(dead_code, clippy::all, clippy::pedantic)]
pub struct BarPins<Pin0> {
    /// RESET.
    pub reset: Pin0,
}
impl<Pin0: ::panel_core::driver::ControlPin> ::panel_core::driver::Pins<Bar>
for BarPins<Pin0> {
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
