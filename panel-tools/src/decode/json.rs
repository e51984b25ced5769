//! The report for other programs. Later releases may add keys, and change none.

use super::Decoded;
use panel_core::Time;
use panel_sim::{Access, Cause, Measurement, Quantity, Violation};
use serde_json::{Value, json};
use std::fmt::Debug;

impl Decoded {
    #[must_use]
    pub fn json(&self) -> Value {
        let report = &self.report;
        let misreading = self.misreading.iter().map(|[finding, remedy]| {
            json!({ "mistake": "wrong-mode", "finding": finding, "remedy": remedy, "explains": [] })
        });
        json!({
            "clean": self.verdict().is_ok(),
            "mode": report.mode,
            "standard": report.standard,
            "state": kebab(report.state),
            "frames": report.frames,
            "unprobed": self.unprobed,
            "accesses": report.accesses.iter().map(access).collect::<Value>(),
            "accesses_left_out": report.accesses_left_out,
            "measurements": report.measurements.iter().map(measurement).collect::<Value>(),
            "violations": report.violations.iter().map(violation).collect::<Value>(),
            "causes": misreading.chain(report.causes.iter().map(cause)).collect::<Value>(),
            "warnings": report.warnings,
            "notes": self.notes.iter().chain(&report.notes).map(String::as_str).collect::<Value>(),
        })
    }
}

/// A variant's name, which is part of panel-sim's API, as `dead-pin`.
fn kebab(variant: impl Debug) -> String {
    let letter = |(index, letter): (usize, char)| {
        (index > 0 && letter.is_ascii_uppercase())
            .then_some('-')
            .into_iter()
            .chain([letter.to_ascii_lowercase()])
    };
    format!("{variant:?}").char_indices().flat_map(letter).collect()
}

fn seconds(time: Time) -> f64 {
    time.as_picos() as f64 / 1e12
}

fn number(quantity: Quantity) -> Value {
    let value = quantity.to_f64();
    if value.fract() == 0.0 { json!(value as i64) } else { json!(value) }
}

fn access(access: &Access) -> Value {
    let fields = access
        .fields
        .iter()
        .map(|field| json!({ "name": field.name, "code": field.code, "value": field.value }));
    json!({
        "time": seconds(access.time),
        "read": access.is_read,
        "address": access.address,
        "register": access.register,
        "data": access.data,
        "data_left_out": access.data_left_out,
        "fields": fields.collect::<Value>(),
    })
}

fn measurement(measurement: &Measurement) -> Value {
    json!({
        "symbol": measurement.symbol,
        "about": measurement.about,
        "unit": measurement.mean.unit(),
        "least": number(measurement.least),
        "mean": number(measurement.mean),
        "most": number(measurement.most),
        "min": measurement.min.map(number),
        "typ": measurement.typ.map(number),
        "max": measurement.max.map(number),
    })
}

fn violation(violation: &Violation) -> Value {
    json!({
        "symbol": violation.symbol,
        "problem": violation.problem,
        "worst": violation.worst.map(number),
        "unit": violation.worst.map(Quantity::unit),
        "count": violation.count,
        "first": seconds(violation.first),
        "allowed": violation.allowed,
    })
}

fn cause(cause: &Cause) -> Value {
    json!({ "mistake": kebab(cause.mistake), "finding": cause.finding, "remedy": cause.remedy, "explains": cause.explains })
}
