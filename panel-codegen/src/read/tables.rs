//! Tables of minimum, typical and maximum values, and references to their rows.

use super::expression::linear;
use super::reader::{Names, Reader, Section};
use crate::diagnostic::{Diagnostic, Span};
use crate::keys;
use crate::model::{Backlight, Row, Table};
use crate::quantity::{self, Dimension};
use crate::suggest::closest;
use crate::yaml::{Node, Value};
use panel_core::__private::Bound;

const MOST_ROWS: usize = 2048;
const COLUMNS: [&str; 3] = ["min", "typ", "max"];
const TABLES: [&str; 5] = ["physical", "ratings", "electrical", "timing", "optical"];
/// What a row of a timing table can measure.
const TIMING: &[Dimension] = &[
    Dimension::Time,
    Dimension::Frequency,
    Dimension::Clocks,
    Dimension::Pixels,
    Dimension::Lines,
    Dimension::Frames,
    Dimension::Percent,
];
/// What a row of the electrical tables can measure.
const ELECTRICAL: &[Dimension] = &[
    Dimension::Voltage,
    Dimension::Current,
    Dimension::Resistance,
    Dimension::Power,
    Dimension::Capacitance,
    Dimension::Temperature,
    Dimension::Percent,
    Dimension::Hours,
    Dimension::Time,
    Dimension::Frequency,
];

/// The index of a table in [`Tables`].
pub(super) type TableId = usize;
const RATINGS: TableId = 1;
pub(super) const ELECTRICAL_TABLES: [TableId; 2] = [2, RATINGS];
pub(super) const TIMING_TABLE: TableId = 3;

#[derive(Default)]
pub(super) struct Tables {
    tables: Vec<(&'static str, Vec<String>, Names<Row>)>,
    /// The symbols that a voltage can be relative to, and whether each is a voltage itself.
    symbols: Names<bool>,
}

pub(super) fn read(reader: &mut Reader, top: &Section) -> Tables {
    let mut tables = Tables::default();
    let entries = |name: &str| top.get(name).and_then(Node::entries).unwrap_or_default();
    for entry in entries("electrical").iter().chain(entries("ratings")).take(2 * MOST_ROWS) {
        let cells = cells(&entry.value).into_iter().flatten().filter_map(Node::text);
        let dimension =
            cells.filter_map(|cell| quantity::quantity(cell).ok()).map(|value| value.dimension).next();
        tables.symbols.define(
            &entry.key,
            Some(matches!(dimension, None | Some(Dimension::Voltage | Dimension::Number))),
        );
    }
    for name in TABLES {
        tables.add(reader, name, Vec::new(), top.get(name));
    }
    for (_, node) in entries("ratings").iter().filter_map(|entry| Some((entry, entry.value.get("of")?))) {
        reader.each(node, |reader, item| reader.lookup(&tables.symbols, "symbol", item.text()?, item.span));
    }
    tables
}

/// The nodes in a row's three columns, without judging them.
fn cells(node: &Node) -> [Option<&Node>; 3] {
    match &node.value {
        Value::Map(_) => COLUMNS.map(|column| node.get(column)),
        Value::List(items) => [items.first(), items.get(1), items.get(2)],
        _ => [None, Some(node), None],
    }
}

impl Tables {
    pub fn add(
        &mut self,
        reader: &mut Reader,
        name: &'static str,
        scope: Vec<String>,
        node: Option<&Node>,
    ) -> TableId {
        let wanted: &[Dimension] = match name {
            "timing" => TIMING,
            "ratings" | "electrical" => ELECTRICAL,
            _ => &[],
        };
        let mut rows = Names::default();
        for entry in reader.definitions(node, "rows in a table", MOST_ROWS) {
            let symbol = reader.name(&entry.key, entry.key_span);
            let row = self
                .row(reader, symbol.unwrap_or_default(), &entry.value, wanted)
                .filter(|_| symbol.is_some());
            if let Some(of) = entry.value.get("of").filter(|_| name != "ratings") {
                reader.fail::<()>(of.span, "`of` belongs in `ratings`", "remove it");
            }
            rows.define(&entry.key, row.map(|row| Row { span: entry.key_span, ..row }));
        }
        self.tables.push((name, scope, rows));
        self.tables.len() - 1
    }

    pub fn into_model(self) -> Vec<Table> {
        let table = |(name, scope, rows): (_, _, Names<Row>)| Table {
            name,
            scope,
            rows: rows.sound().cloned().collect(),
        };
        self.tables.into_iter().map(table).filter(|table| !table.rows.is_empty()).collect()
    }

    /// A limit given in place, or by the symbol of a row in the first of the tables `within` that has it.
    pub fn limit(
        &self,
        reader: &mut Reader,
        node: &Node,
        key: &'static str,
        within: &[TableId],
        wanted: &[Dimension],
    ) -> Option<Row> {
        let tables = || within.iter().map(|&table| &self.tables[table].2);
        let Some(text) = node.text() else { return self.row(reader, key, node, wanted) };
        match tables().find_map(|table| table.get(text)) {
            Some(row) => {
                let row = row?;
                let fits = quantity::expect(text, row.dimension, wanted);
                let shown = |message: String| {
                    Diagnostic::new(
                        row.spans[row.typed.iter().position(|cell| !cell.is_empty()).unwrap_or(1)],
                        message,
                    )
                };
                match fits {
                    Ok(()) => Some(row.clone()),
                    Err(mistake) => reader.errors.fail(
                        shown(mistake.message)
                            .related(node.span, format!("it is used as `{key}` here"))
                            .help(mistake.help),
                    ),
                }
            }
            None if text.starts_with(char::is_alphabetic) => {
                reader.missing(node.span, "symbol", text, tables().flat_map(Names::names))
            }
            None => self.row(reader, key, node, wanted),
        }
    }

    pub fn backlight(&self, reader: &mut Reader, node: &Node) -> Option<Backlight> {
        let section = reader.section(node, keys::BACKLIGHT)?;
        let current = reader.or(section.get("current"), None, |reader, node| {
            self.limit(reader, node, "current", &ELECTRICAL_TABLES, &[Dimension::Current]).map(Some)
        });
        let feedback = self.typical_voltage(reader, section.get("feedback")?, "feedback")?.fixed(1)?;
        Some(Backlight { feedback, current: current? })
    }

    /// A voltage whose typical value is fixed, positive and of a size that panels have.
    pub fn typical_voltage(&self, reader: &mut Reader, node: &Node, key: &'static str) -> Option<Row> {
        let row = self.limit(reader, node, key, &ELECTRICAL_TABLES, &[Dimension::Voltage])?;
        let words = || {
            (
                format!("`{key}` needs a typical voltage"),
                "give it a fixed `typ` above 0 V and at most 100 V".to_owned(),
            )
        };
        reader.require(matches!(row.fixed(1), Some(1..=100_000_000)), node.span, words)?;
        Some(row)
    }

    fn row(
        &self,
        reader: &mut Reader,
        symbol: &'static str,
        node: &Node,
        wanted: &[Dimension],
    ) -> Option<Row> {
        let (mut about, mut of, mut cells) = (String::new(), Some(Vec::new()), cells(node));
        if node.entries().is_some() {
            let section = reader.section(node, keys::ROW)?;
            cells = COLUMNS.map(|column| section.get(column));
            about = reader.prose(section.get("about"));
            of = reader.or(section.get("of"), Vec::new(), |reader, node| {
                reader.each(node, |reader, item| reader.text(item).map(str::to_owned))
            });
            if section.garbled {
                return None;
            }
        } else if let Some(items) = node.items() {
            three_cells(reader, node, items)?;
        }
        let cells = cells.map(|cell| cell.filter(|cell| !cell.is_nothing()));
        let values = cells
            .map(|cell| reader.or(cell, None, |reader, cell| self.bound(reader, cell, wanted).map(Some)));
        let values = [values[0]?, values[1]?, values[2]?];
        let Some(dimension) = commonest(&values) else {
            return reader.fail(
                node.span,
                format!("`{symbol}` has no value"),
                "give at least one of `min`, `typ` and `max`",
            );
        };

        let row = Row {
            symbol,
            about,
            dimension,
            bounds: values.map(|value| value.map(|(bound, _)| bound)),
            typed: cells.map(|cell| cell.map(Node::summary).unwrap_or_default()),
            of: of?,
            notes: node.notes(""),
            span: node.span,
            spans: cells.map(|cell| cell.map_or(node.span, |cell| cell.span)),
        };
        for (column, value) in values.iter().enumerate() {
            if let Some((_, found)) = value {
                reader
                    .parsed(row.spans[column], quantity::expect(&row.typed[column], *found, &[dimension]))?;
            }
        }
        in_order(reader, &row).map(|()| row)
    }

    fn bound(&self, reader: &mut Reader, cell: &Node, wanted: &[Dimension]) -> Option<(Bound, Dimension)> {
        let text = reader.text(cell)?;
        let plain = quantity::quantity(text);
        // `3.3 Vv` is a slip in a unit, not a multiple of a symbol, unless a symbol is much like it.
        let is_symbol = |name: &str| {
            !text.starts_with(|c: char| c.is_ascii_digit()) || closest(name, self.symbols.names()).is_some()
        };
        let relative = (plain.is_err() && !reader.errors.is_full()).then(|| linear(text)).flatten();
        let relative = relative.filter(|sum| {
            wanted.contains(&Dimension::Voltage) && (sum.constant.is_some() || is_symbol(&sum.symbol))
        });
        let Some(sum) = relative else {
            let value = reader.parsed(cell.span, plain)?;
            reader.parsed(cell.span, quantity::expect(text, value.dimension, wanted))?;
            return Some((Bound::Fixed(value.raw), value.dimension));
        };

        let is_voltage = *reader.lookup(&self.symbols, "symbol", &sum.symbol, cell.span)?;
        let words = || {
            (
                format!("`{}` is not a voltage", sum.symbol),
                "only voltages can be relative to each other".to_owned(),
            )
        };
        reader.require(is_voltage, cell.span, words)?;
        if let Some(constant) = sum.constant {
            reader.parsed(cell.span, quantity::expect(text, constant.dimension, &[Dimension::Voltage]))?;
        }
        let (thousandths, offset) = (
            ((sum.factor + 500 * sum.factor.signum()) / 1000) as i32,
            sum.constant.map_or(0, |constant| constant.raw),
        );
        Some((Bound::Relative(crate::leak::text(&sum.symbol), thousandths, offset), Dimension::Voltage))
    }
}

fn three_cells(reader: &mut Reader, node: &Node, items: &[Node]) -> Option<()> {
    // In brackets, `63,56 us` parses as two items.
    for pair in items.windows(2).filter(|pair| pair[1].span.start == pair[0].span.end + 1) {
        let (Some(whole), Some(rest)) = (pair[0].text(), pair[1].text()) else { continue };
        if quantity::integer(whole).is_ok()
            && rest.starts_with(|c: char| c.is_ascii_digit())
            && (items.len() > 3 || rest.ends_with(char::is_alphabetic))
        {
            let span = Span { end: pair[1].span.end, ..pair[0].span };
            return reader.parsed(span, quantity::quantity(&format!("{whole},{rest}"))).map(drop);
        }
    }
    let words = || {
        (
            format!("a limit in brackets has three values, not {}", items.len()),
            "write `[min, typ, max]`, with `-` for one that is missing".to_owned(),
        )
    };
    reader.require(items.len() == 3, node.span, words)
}

/// The dimension that most of a row's values have, so that the odd one out is blamed.
fn commonest(values: &[Option<(Bound, Dimension)>; 3]) -> Option<Dimension> {
    let dimensions = || values.iter().flatten().map(|(_, dimension)| *dimension);
    dimensions()
        .rev()
        .max_by_key(|one| (*one != Dimension::Number, dimensions().filter(|other| other == one).count()))
}

fn in_order(reader: &mut Reader, row: &Row) -> Option<()> {
    for (low, high) in [(0, 1), (1, 2), (0, 2)] {
        let reversed = match (row.bounds[low], row.bounds[high]) {
            (Some(Bound::Fixed(low)), Some(Bound::Fixed(high))) => low > high,
            (Some(Bound::Relative(a, a_factor, low)), Some(Bound::Relative(b, b_factor, high))) => {
                (a, a_factor) == (b, b_factor) && low > high
            }
            _ => false,
        };
        if reversed {
            let cell = |column: usize| format!("{} of {}", COLUMNS[column], row.typed[column]);
            let error = Diagnostic::new(
                row.spans[low],
                format!("`{}` has its {} above its {}", row.symbol, cell(low), cell(high)),
            );
            let help = "check the units; datasheets often print negative values in order of size, so those may need swapping";
            return reader.errors.fail(error.help(help));
        }
    }
    Some(())
}
