//! `glass`.

use super::reader::Reader;
use crate::diagnostic::Diagnostic;
use crate::keys;
use crate::quantity::{self, Dimension, ONE};
use crate::yaml::Node;
use panel_core::__private::{Color, Glass};

/// The most pixels in a row, and the most rows.
const LARGEST: i64 = 4096;
/// The longer side of the glass over the shorter, at most.
const THINNEST: i64 = 32;

pub(super) fn read(reader: &mut Reader, node: &Node) -> Option<Glass> {
    let section = reader.section(node, keys::GLASS)?;
    let size = match (section.get("pixels"), section.get("dots")) {
        (Some(node), None) => size(reader, node, 3),
        (None, Some(node)) => size(reader, node, 1),
        (Some(_), Some(node)) => reader.fail(
            node.span,
            "the size is given in both pixels and dots",
            "keep one; a pixel is three dots",
        ),
        (None, None) if section.garbled => None,
        (None, None) => reader.fail(
            node.span,
            "missing `pixels` or `dots`",
            "add the resolution, as in `pixels: 480 x 272`",
        ),
    };
    let area = section.get("active_area").and_then(|node| Some((node, area(reader, node)?)));
    let pitch = section.get("dot_pitch").and_then(|node| Some((node, lengths(reader, node)?)));
    let stripes = [[Color::Red, Color::Green, Color::Blue]; 2];
    let colors = reader.or(section.get("colors"), stripes, row_colors);
    let shift = reader.or(section.get("row_shift"), [0, 0], shifts);
    let [spare_dots, spare_rows] = ["spare_dots", "spare_rows"]
        .map(|key| reader.or(section.get(key), 0, |reader, node| reader.integer(node, 0..=64)));

    let (size, (area_node, area)) = (size?, area?);
    if let Some((pitch_node, pitch)) = pitch {
        let covered = [0, 1].map(|axis| pitch[axis] * i64::from(size[axis]));
        // A pitch is printed to three or four digits, so its product is off by a fraction of a percent.
        if let Some(axis) = (0..2).find(|&axis| (covered[axis] - area[axis]).abs() > area[axis] / 100) {
            let mm = |nm: i64| nm as f64 / 1e6;
            let (count, side) = (size[axis], ["wide", "high"][axis]);
            let message = format!(
                "{count} dots of {} mm are {} mm {side}, but the active area is {} mm {side}",
                mm(pitch[axis]),
                mm(covered[axis]),
                mm(area[axis])
            );
            let help = format!(
                "a pitch of {:.4} mm would agree; a dot is a third of a pixel",
                mm(area[axis]) / f64::from(count)
            );
            reader.errors.push(
                Diagnostic::new(pitch_node.span, message)
                    .related(area_node.span, "the active area")
                    .help(help),
            );
        }
    }
    Some(Glass {
        dots: size[0],
        rows: size[1],
        spare_dots: spare_dots?,
        spare_rows: spare_rows?,
        width_nm: area[0] as u32,
        height_nm: area[1] as u32,
        colors: colors?,
        shift: shift?,
    })
}

fn sides(reader: &mut Reader, node: &Node) -> Option<[String; 2]> {
    let text = quantity::clean(reader.text(node)?);
    match text.split_once(['x', 'X', '*']) {
        Some((width, height)) => Some([width.trim().to_owned(), height.trim().to_owned()]),
        None => reader.fail(
            node.span,
            format!("`{text}` is not a width and a height"),
            "join the two with `x`, as in `480 x 272`",
        ),
    }
}

/// Dots by rows.
fn size(reader: &mut Reader, node: &Node, dots_each: i64) -> Option<[u16; 2]> {
    let [width, height] = sides(reader, node)?.map(|side| reader.parsed(node.span, quantity::integer(&side)));
    let (dots, rows) = (width? * dots_each, height?);
    let words = || {
        (
            format!("a glass of {} is out of range", node.summary()),
            format!("it may have 2 to {LARGEST} rows of 2 to {LARGEST} pixels"),
        )
    };
    reader.require((6..=3 * LARGEST).contains(&dots) && (2..=LARGEST).contains(&rows), node.span, words)?;
    Some([dots as u16, rows as u16])
}

/// Two lengths in nanometres. The first may leave its unit to the second.
fn lengths(reader: &mut Reader, node: &Node) -> Option<[i64; 2]> {
    let [mut width, height] = sides(reader, node)?;
    if width.ends_with(|c: char| c.is_ascii_digit()) {
        width.push_str(height.trim_start_matches(|c: char| !c.is_alphabetic()));
    }
    let [height, width] = [height, width]
        .map(|side| reader.parsed(node.span, quantity::quantity_of(&side, &[Dimension::Length])));
    let [width, height] = [width?, height?].map(|side| side.raw);
    let words = || {
        (
            format!("`{}` is out of range", node.summary()),
            "each side must be above 0 and at most 2000 mm".to_owned(),
        )
    };
    reader.require(width.min(height) > 0 && width.max(height) <= 2000 * ONE, node.span, words)?;
    Some([width, height])
}

fn area(reader: &mut Reader, node: &Node) -> Option<[i64; 2]> {
    let [width, height] = lengths(reader, node)?;
    let words = || {
        (
            format!("an area of {} is too thin", node.summary()),
            format!("one side may be at most {THINNEST} times the other"),
        )
    };
    reader.require(width.max(height) <= THINNEST * width.min(height), node.span, words)?;
    Some([width, height])
}

pub(super) fn color(letter: char) -> Option<Color> {
    match letter.to_ascii_uppercase() {
        'R' => Some(Color::Red),
        'G' => Some(Color::Green),
        'B' => Some(Color::Blue),
        _ => None,
    }
}

pub(super) fn row_colors(reader: &mut Reader, node: &Node) -> Option<[[Color; 3]; 2]> {
    let rows = reader.each(node, |reader, row| {
        let text = reader.text(row)?;
        let colors: Option<Vec<Color>> =
            text.chars().filter(|c| !matches!(c, ' ' | '-')).map(color).collect();
        match colors.as_deref() {
            Some(&[a, b, c]) if a != b && b != c && a != c => Some([a, b, c]),
            _ => reader.fail(
                row.span,
                format!("`{text}` is not an order of the three colours"),
                "write R, G and B once each, as in `GBR`",
            ),
        }
    })?;
    match rows[..] {
        [all] => Some([all, all]),
        [even, odd] => Some([even, odd]),
        _ => reader.fail(
            node.span,
            "the colours repeat every row or every two",
            "give one order, or two as in `[RGB, GBR]`",
        ),
    }
}

fn shifts(reader: &mut Reader, node: &Node) -> Option<[i8; 2]> {
    let halves = reader.each(node, |reader, row| {
        let raw = reader.quantity(row, &[Dimension::Dots])?.raw;
        let words = || {
            (
                format!("a row cannot be shifted by {}", row.summary()),
                "use halves of a dot, from -1.5 to 1.5".to_owned(),
            )
        };
        reader.require(raw % (ONE / 2) == 0 && raw.abs() <= 3 * ONE / 2, row.span, words)?;
        Some((raw / (ONE / 2)) as i8)
    })?;
    halves.try_into().ok().or_else(|| {
        reader.fail(
            node.span,
            "`row_shift` takes two values",
            "give the top row's and the next one's, as in `[0 dots, -0.5 dots]`",
        )
    })
}
