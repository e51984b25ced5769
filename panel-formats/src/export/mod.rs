//! `panel export`: one board in each tool's dialect.

mod arduino_gfx;
mod circuitpython;
mod constants;
mod draft;
mod embassy;
mod esp_hal;
mod esp_idf;
mod esphome;
mod expander;
mod linux;
mod pins;
mod raspberry_pi;
mod rust;
mod table;
mod zephyr;

pub use draft::Refusal;

use draft::{Draft, Result, refuse};
use panel_codegen::ChosenBoard;
use panel_codegen::model::Host;

/// A tool's way of describing a panel.
#[derive(Debug)]
pub struct Dialect {
    /// As `--to` takes it.
    pub name: &'static str,
    /// What the text is.
    pub about: &'static str,
    /// The versions whose sources it was written from. Plain constants, which suit every host, have none.
    versions: Option<&'static str>,
    write: fn(&mut Draft) -> Result<String>,
}

/// What a dialect makes of a board.
#[derive(Debug)]
pub struct Export {
    /// The file.
    pub text: String,
    /// Where it may be wrong, as its opening comment also says.
    pub warnings: Vec<String>,
}

impl Dialect {
    /// Whether the tool runs on this chip.
    #[must_use]
    pub fn suits(&self, host: &Host) -> bool {
        self.versions.is_none() || host.takes(self.name)
    }

    /// # Errors
    /// If the tool cannot drive the board.
    pub fn export(&self, board: &ChosenBoard) -> Result<Export> {
        if let Some(host) = board.host.as_ref().filter(|host| !self.suits(host)) {
            let own = host.exports.iter().map(|(name, _)| name.as_str()).chain(["c-header"]);
            let own: Vec<String> = own.map(|name| format!("`--to {}`", name.escape_debug())).collect();
            return refuse(
                format!("it is not for the {}", host.name),
                format!("use {}; or give another `--host`", own.join(" or ")),
            );
        }
        let mut draft = Draft::new(board, self.name, self.versions);
        let text = (self.write)(&mut draft)?;
        Ok(Export { text, warnings: draft.into_warnings() })
    }
}

pub const DIALECTS: &[Dialect] = &[
    Dialect {
        name: "linux-dt",
        about: "A Linux device-tree overlay with a panel-dpi node",
        versions: Some("Linux 6.12"),
        write: linux::overlay,
    },
    Dialect {
        name: "zephyr",
        about: "A Zephyr overlay with a display-timings node",
        versions: Some("Zephyr 4"),
        write: zephyr::overlay,
    },
    Dialect {
        name: "esp-idf",
        about: "Initializers for ESP-IDF's esp_lcd_rgb_panel_config_t and the start-up table",
        versions: Some("ESP-IDF 5.5 and 6.0"),
        write: esp_idf::header,
    },
    Dialect {
        name: "esp-hal",
        about: "A function that gives esp-hal's dpi::Config, the pins and the start-up table",
        versions: Some("esp-hal 1.2"),
        write: esp_hal::module,
    },
    Dialect {
        name: "embassy-ltdc",
        about: "A constant LtdcConfiguration for embassy-stm32, the clock, the pins and the start-up table",
        versions: Some("embassy-stm32 0.6.0"),
        write: embassy::module,
    },
    Dialect {
        name: "rpi",
        about: "Lines for a Raspberry Pi's config.txt",
        versions: Some("Raspberry Pi OS with Linux 6"),
        write: raspberry_pi::config_txt,
    },
    Dialect {
        name: "esphome",
        about: "A mipi_rgb display for an ESPHome configuration",
        versions: Some("ESPHome 2026.6"),
        write: esphome::configuration,
    },
    Dialect {
        name: "arduino-gfx",
        about: "The objects and the start-up table of an Arduino_GFX sketch",
        versions: Some("Arduino_GFX 1.6"),
        write: arduino_gfx::header,
    },
    Dialect {
        name: "circuitpython",
        about: "A CircuitPython module that starts the panel and makes a display",
        versions: Some("CircuitPython 9.2 and 10"),
        write: circuitpython::module,
    },
    Dialect {
        name: "c-header",
        about: "C macros for the timing and the power sequences",
        versions: None,
        write: constants::c_header,
    },
    Dialect {
        name: "verilog",
        about: "Verilog localparams, to include in a module",
        versions: None,
        write: constants::verilog,
    },
];
