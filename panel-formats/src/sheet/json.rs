//! `panel show --json`. Later releases may add keys, and keep these.

use super::control::frame_letters;
use super::{bus_name, letters, millimetres, pin_kind};
use panel_codegen::Profile;
use panel_codegen::model::{BoardSection, Field, Mode, Note, Register, Row, Source, Table, Usage};
use panel_codegen::quantity::quantity;
use panel_core::descriptor::{Bound, Coding, Place, Port, Serial};
use panel_core::{Edge, Polarity};
use serde_json::{Value, json};

pub fn json(profile: &Profile) -> Value {
    let (panel, glass) = (profile.descriptor, &profile.descriptor.glass);
    let pins = profile.pins.iter().map(
        |pin| json!({ "number": pin.number, "name": pin.name, "io": pin_kind(pin.kind), "about": pin.about }),
    );
    let joined =
        profile.fields.iter().filter(|field| matches!(field.descriptor.place, Place::Bits([_, _, ..])));
    json!({
        "format": panel_codegen::FORMAT,
        "name": panel.name,
        "maker": profile.maker,
        "datasheet": profile.datasheet,
        "about": profile.about,
        "surface": profile.surface,
        "glass": {
            "dots": glass.dots,
            "rows": glass.rows,
            "width_mm": (glass.width_nm > 0).then(|| millimetres(glass.width_nm)),
            "height_mm": (glass.width_nm > 0).then(|| millimetres(glass.height_nm)),
            "shape": if profile.mask.is_round { "round" } else { "rectangle" },
            "hidden": super::hidden_sides(&profile.mask).into_iter().collect::<Value>(),
            "colors": glass.colors.map(letters),
            "row_shift": glass.shift.map(|halves| f64::from(halves) / 2.0),
            "spare_dots": glass.spare_dots,
            "spare_rows": glass.spare_rows,
        },
        "pins": pins.collect::<Value>(),
        "tables": profile.tables.iter().map(|own| table(profile, own)).collect::<Value>(),
        "controller": profile.controller.map(|controller| controller.name),
        "serial": panel.serial.as_ref().map(|own| serial(profile, own)),
        "registers": profile.registers.iter().map(|own| register(profile, own)).collect::<Value>(),
        "joined": joined.map(|own| field(profile, own)).collect::<Value>(),
        "controls": profile.fields.iter().filter_map(|own| control(profile, own)).collect::<Value>(),
        "modes": profile.modes.iter().filter_map(mode).collect::<Value>(),
        "board": (!profile.board.defaults.is_empty()).then(|| board(&profile.board)),
        "sources": profile.notes.iter().map(note).collect::<Value>(),
        "errata": profile.errata,
    })
}

fn board(board: &BoardSection) -> Value {
    let choices = board
        .defaults
        .iter()
        .map(|choice| json!({ "key": choice.key, "name": Some(&choice.name).filter(|name| !name.is_empty()), "value": choice.value }));
    let pins =
        board.pinout.wires.iter().map(|wire| json!({ "role": wire.role, "pin": wire.gpio.to_string() }));
    let expander =
        board.pinout.expander.as_ref().map(|chip| json!({ "chip": chip.chip, "address": chip.address }));
    json!({ "choices": choices.collect::<Value>(), "gpio": pins.collect::<Value>(), "expander": expander })
}

fn table(profile: &Profile, table: &Table) -> Value {
    let rows = table.rows.iter().map(|own| row(own, profile.usage(table, own)));
    json!({ "name": table.name, "scope": table.scope, "rows": rows.collect::<Value>() })
}

/// Values are numbers in one unit for each kind of quantity, whichever the profile used.
fn row(row: &Row, usage: Usage) -> Value {
    let unit = row.dimension.unit();
    let one = quantity(&format!("1 {unit}")).map_or(1.0, |one| one.raw as f64);
    let [min, typ, max] = row.bounds.map(|bound| match bound {
        None => Value::Null,
        Some(Bound::Fixed(raw)) => json!(raw as f64 / one),
        Some(Bound::Relative(to, thousandths, offset)) => {
            json!({ "factor": f64::from(thousandths) / 1e3, "of": to, "offset": offset as f64 / one })
        }
    });
    json!({ "symbol": row.symbol, "min": min, "typ": typ, "max": max, "unit": unit, "use": usage.words(), "about": row.about })
}

/// A port's `word`, as a profile spells it.
#[must_use]
pub fn word_formats(port: Port) -> Vec<String> {
    match port {
        Port::Words(frames) => frames.iter().map(frame_letters).collect(),
        Port::Commands => vec!["9-bit-commands".to_owned()],
        Port::CommandBytes { .. } => vec!["8-bit-commands".to_owned()],
    }
}

fn serial(profile: &Profile, serial: &Serial) -> Value {
    let word = word_formats(serial.port);
    let ([select, clock, data], dc) =
        (serial.pins, serial.port.dc().map(|dc| profile.descriptor.controls[usize::from(dc)].name));
    json!({ "word": word, "spi_mode": serial.spi_mode, "pins": { "select": select, "clock": clock, "data": data, "dc": dc } })
}

fn register(profile: &Profile, register: &Register) -> Value {
    let own = register.descriptor;
    json!({
        "name": register.name,
        "address": own.address,
        "page": own.page,
        "bits": own.bits,
        "reset": own.reset,
        "running": register.running,
        "about": register.about,
        "fields": register.fields.iter().map(|&index| field(profile, &profile.fields[index])).collect::<Value>(),
    })
}

fn field(profile: &Profile, field: &Field) -> Value {
    let mut json = json!({ "name": field.descriptor.name, "about": field.about });
    match field.descriptor.place {
        Place::Bits([(_, mask)]) => json["mask"] = json!(mask),
        Place::Bits(parts) => {
            json["parts"] = parts.iter().map(|&(register, mask)| json!({ "register": profile.registers[usize::from(register)].name, "mask": mask })).collect();
        }
        Place::Control(_) => {}
    }
    match field.descriptor.coding {
        Coding::Named(values) => {
            json["values"] =
                values.iter().map(|value| json!({ "name": value.name, "code": value.code })).collect()
        }
        Coding::Number { min, max, bias, signed } => {
            json["number"] = json!({ "min": min, "max": max, "bias": bias, "signed": signed })
        }
    }
    json
}

fn control(profile: &Profile, own: &Field) -> Option<Value> {
    let Place::Control(index) = own.descriptor.place else { return None };
    let (control, mut json) = (profile.descriptor.controls[usize::from(index)], field(profile, own));
    json["pin"] = json!(control.name);
    json["tied"] = json!(own.is_tied);
    json["supply"] = json!(control.supply);
    json["initial"] = json!(u8::from(control.initial));
    json["running"] = json!(u8::from(profile.running_levels[usize::from(index)]));
    Some(json)
}

fn mode(mode: &Mode) -> Option<Value> {
    let own = mode.descriptor;
    let (timing, (bus, order)) = (mode.typical_timing()?, bus_name(own));
    let level = |polarity: Option<Polarity>| {
        polarity.map(|polarity| if polarity == Polarity::High { "high" } else { "low" })
    };
    Some(json!({
        "name": own.name,
        "standard": own.standard,
        "about": mode.about,
        "bus": bus,
        "order": (!order.is_empty()).then_some(order),
        "bits": (own.data_bits > 0).then_some(own.data_bits),
        "width": own.width,
        "height": u32::from(own.v_active) * if own.bus.is_interlaced() { 2 } else { 1 },
        "hsync_active": level(own.signaling.hsync),
        "vsync_active": level(own.signaling.vsync),
        "de_active": level(own.signaling.data_enable),
        "sample_edge": if own.signaling.data_edge == Edge::Rising { "rising" } else { "falling" },
        "clock_hz": timing.clock().as_hz(),
        "line_clocks": timing.line_clocks(),
        "h_sync": timing.h_sync(),
        "h_start": timing.h_start(),
        "h_active": timing.h_active(),
        "frame_lines": timing.frame_lines(),
        "v_sync": timing.v_sync(),
        "v_start": timing.v_start(),
        "v_active": timing.v_active(),
    }))
}

fn note(note: &Note) -> Value {
    let source = match note.source {
        Source::Derived => "derived",
        Source::Driver => "driver",
        Source::Assumed => "assumed",
    };
    json!({ "key": note.path, "source": source, "note": note.text })
}
