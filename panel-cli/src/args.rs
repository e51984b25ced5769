//! The arguments that commands share: PROFILE, and the CHOICES that mirror `#[panel(...)]`.

use crate::output;
use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use panel_codegen::{Choice, ChosenBoard, Document, Profile, Report};
use panel_tools::board::Board;
use panel_tools::failure::Result;
use std::path::Path;

/// Reads and checks a bundled profile or a file.
pub fn open(profile: &str) -> std::result::Result<(Document, Profile), Report> {
    let document = Document::open(profile, Path::new(""))?;
    let profile = document.check()?;
    Ok((document, profile))
}

/// Takes a row of a table by its name. `describe` gives that name, and the row's line in the help.
pub fn row_of<Row: Sync>(
    table: &'static [Row],
    describe: fn(&Row) -> (&'static str, &'static str),
) -> impl TypedValueParser<Value = &'static Row> {
    let names = table.iter().map(describe).map(|(name, about)| PossibleValue::new(name).help(about));
    PossibleValuesParser::new(names)
        .try_map(move |name| table.iter().find(|row| describe(row).0 == name).ok_or("no such name"))
}

// PROFILE alone.
#[derive(Args)]
pub struct ProfileArg {
    /// A bundled profile's name (see `panel list`), or the path of a YAML file
    pub profile: String,
}

impl ProfileArg {
    pub fn open(&self) -> Result<(Document, Profile)> {
        Ok(open(&self.profile)?)
    }

    /// The profile, and its default mode at its typical timing.
    pub fn without_choices(&self) -> Result<(Profile, panel_core::Config)> {
        let (_, profile) = self.open()?;
        let config = panel_codegen::typical(&profile);
        Ok((profile, config))
    }
}

// PROFILE with CHOICES. Flags that follow it must leave its heading with `next_help_heading = None`.
#[derive(Args)]
pub struct BoardArgs {
    #[command(flatten)]
    pub profile: ProfileArg,
    #[command(flatten)]
    pub choices: Choices,
}

impl BoardArgs {
    /// The profile with the choices made and checked. Warnings go to stderr.
    pub fn set_up(&self) -> Result<ChosenBoard<'static>> {
        self.set_up_for_virtual_panel().inspect(|chosen| chosen.findings.iter().for_each(output::warn))
    }

    /// The same without the warnings about the sequences, which a virtual panel finds for itself.
    pub fn set_up_for_virtual_panel(&self) -> Result<ChosenBoard<'static>> {
        warned(&self.open()?)
    }

    pub fn open(&self) -> Result<Board> {
        let (document, profile) = self.profile.open()?;
        Ok(Board { document, profile, choices: self.choices.list() })
    }
}

/// Makes the choices, and prints their warnings.
pub fn warned(board: &Board) -> Result<ChosenBoard<'static>> {
    let chosen = board.set_up()?;
    chosen.warnings.iter().for_each(output::warn);
    Ok(chosen.into_owned())
}

// Values stay text here: one parser reads them for the derive and the command alike.
#[derive(Args)]
#[command(next_help_heading = "Choices, as in #[panel(...)]")]
pub struct Choices {
    /// The chip that drives the panel: a bundled name (see `panel list --help`), or the path of a YAML file
    #[arg(long)]
    pub host: Option<String>,
    /// The colour pins that the board connects: rgb565, rgb666 or rgb888; the same as bgr; or rgb666-padhi and its kin
    #[arg(long)]
    wiring: Option<String>,
    /// The input mode [default: the profile's first]
    #[arg(long)]
    pub mode: Option<String>,
    /// The video standard [default: the mode's first]
    #[arg(long)]
    pub standard: Option<String>,
    /// The bus clock, such as 9.6MHz or 125MHz/13 [default: typical]
    #[arg(long, value_name = "FREQUENCY")]
    pub clock: Option<String>,
    /// The clocks in a line, blanking included
    #[arg(long, value_name = "N")]
    line_clocks: Option<String>,
    /// The lines in a frame, blanking included; 262.5 interlaces
    #[arg(long, value_name = "N")]
    frame_lines: Option<String>,
    /// The first clock of data in a line
    #[arg(long, value_name = "N")]
    h_start: Option<String>,
    /// The first line of data in a frame
    #[arg(long, value_name = "N")]
    v_start: Option<String>,
    /// The width of HSYNC, in clocks
    #[arg(long, value_name = "N")]
    h_sync: Option<String>,
    /// The width of VSYNC, in lines
    #[arg(long, value_name = "N")]
    v_sync: Option<String>,
    /// The back porch across: the clocks from the end of HSYNC to the data
    #[arg(long, value_name = "N")]
    h_back: Option<String>,
    /// The front porch across: the clocks from the end of the data to HSYNC
    #[arg(long, value_name = "N")]
    h_front: Option<String>,
    /// The back porch down, in lines
    #[arg(long, value_name = "N")]
    v_back: Option<String>,
    /// The front porch down, in lines
    #[arg(long, value_name = "N")]
    v_front: Option<String>,
    /// The serial port's clock [default: 1MHz, or less if the panel needs it]
    #[arg(long, value_name = "FREQUENCY")]
    serial_clock: Option<String>,
    /// The panel's scan: down-right, down-left, up-right or up-left. The picture stays upright
    #[arg(long, value_name = "DIRECTION")]
    scan: Option<String>,
    /// Dither instead of rounding, on a bus of under 8 bits a colour
    #[arg(long)]
    dither: bool,
    /// A register field or a control pin
    #[arg(long, value_name = "FIELD=VALUE")]
    set: Vec<String>,
    /// One of the board's voltages, such as VCC=3.3V
    #[arg(long, value_name = "NAME=VOLTAGE")]
    supply: Vec<String>,
    /// The DAC of an analog panel, such as bits=8,zero=0V,full=5V,inverter=outside
    #[arg(long, value_name = "KEY=VALUE")]
    dac: Vec<String>,
    /// Another value for a key of the profile's `video` or `glass`
    #[arg(long, value_name = "KEY=VALUE")]
    assume: Vec<String>,
    /// A limit to exceed on purpose, by its symbol in the datasheet; or a warning to silence
    #[arg(long, value_name = "SYMBOL")]
    allow: Vec<String>,
}

impl Choices {
    /// Those that were given.
    pub fn list(&self) -> Vec<Choice> {
        let dither = self.dither.then(|| "true".to_owned());
        let flags: [(&str, &[String]); 23] = [
            ("host", self.host.as_slice()),
            ("wiring", self.wiring.as_slice()),
            ("mode", self.mode.as_slice()),
            ("standard", self.standard.as_slice()),
            ("clock", self.clock.as_slice()),
            ("line_clocks", self.line_clocks.as_slice()),
            ("frame_lines", self.frame_lines.as_slice()),
            ("h_start", self.h_start.as_slice()),
            ("v_start", self.v_start.as_slice()),
            ("h_sync", self.h_sync.as_slice()),
            ("v_sync", self.v_sync.as_slice()),
            ("h_back", self.h_back.as_slice()),
            ("h_front", self.h_front.as_slice()),
            ("v_back", self.v_back.as_slice()),
            ("v_front", self.v_front.as_slice()),
            ("serial_clock", self.serial_clock.as_slice()),
            ("scan", self.scan.as_slice()),
            ("dither", dither.as_slice()),
            ("set", &self.set),
            ("supply", &self.supply),
            ("dac", &self.dac),
            ("assume", &self.assume),
            ("allow", &self.allow),
        ];
        let given = flags.into_iter().flat_map(|(key, texts)| texts.iter().map(move |text| (key, text)));
        given.flat_map(|(key, text)| Choice::from_flag(key, text)).collect()
    }
}
