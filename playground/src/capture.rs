//! `decode` and `identify`.

use crate::flags::Flags;
use crate::request::Request;
use crate::{browser, labelled};
use panel_formats::capture::{Assignment, Overrides};
use panel_tools::capture::{CaptureFile, sample_rate, timescale};
use panel_tools::decode::Options;
use panel_tools::failure::{Failure, Result};
use serde_json::{Value, json};

pub fn decode(request: &Request) -> Result<Value> {
    let (board, flags) = (request.board()?, flags(request)?);
    let config = board.set_up()?.config;
    let pins = flags.values("pin").chain([request.text("pins")]).flat_map(|list| list.split(','));
    let pins = pins.filter(|pin| !pin.trim().is_empty()).map(|pin| {
        pin.parse::<Assignment>()
            .map_err(|help| Failure::usage(format!("`{pin}` connects no pin")).help(help))
    });
    let options = Options {
        pins: pins.collect::<Result<_>>()?,
        scope: flags.values("scope").last().map(str::to_owned),
        is_running: flags.values("running").next().is_some(),
    };
    let decoded = read(request, &flags, |file| panel_tools::decode::decode(&board, &config, file, &options))?;
    browser::give_glass(&decoded.panel);
    let mut messages = labelled("warning", &decoded.report.warnings);
    messages.extend(decoded.verdict().err().map(|failure| failure.to_string()));
    Ok(json!({ "report": decoded.to_string(), "messages": messages }))
}

pub fn identify(request: &Request) -> Result<Value> {
    let flags = flags(request)?;
    let found =
        read(request, &flags, |file| panel_tools::identify::identify(file, flags.values("scope").last()))?;
    found.panel()?.inspect(browser::give_glass);
    Ok(json!({
        "report": found.to_string(),
        "messages": labelled("warning", &found.draft.warnings),
        "draft": { "text": found.draft.profile, "pins": found.pin_flag() },
    }))
}

fn flags(request: &Request) -> Result<Flags> {
    let known = ["pin", "scope", "sample-rate", "timescale", "running"];
    Flags::parse(request.text("captureFlags"), &["running"])?.only(&known)
}

fn read<T>(request: &Request, flags: &Flags, job: impl FnOnce(CaptureFile) -> Result<T>) -> Result<T> {
    let value = |name, parse: fn(&str) -> std::result::Result<u64, String>| {
        let parsed = flags.values(name).last().map(parse).transpose();
        parsed.map_err(|why| Failure::usage(format!("`--{name}` has a wrong value: {why}")))
    };
    let overrides = Overrides {
        sample_rate: value("sample-rate", sample_rate)?,
        timescale: value("timescale", timescale)?,
    };
    let mut file = request.files().next().ok_or_else(|| Failure::usage("there is no capture"))?;
    job(CaptureFile { name: &file.name.clone(), input: &mut file, overrides })
}
