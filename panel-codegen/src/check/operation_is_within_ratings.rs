use crate::diagnostic::{Diagnostic, Errors};
use crate::model::{Row, Table};
use panel_core::__private::Bound;
use std::collections::HashMap;

pub(crate) fn operation_is_within_ratings(tables: &[Table], errors: &mut Errors) {
    let rows =
        |name: &str| tables.iter().find(|table| table.name == name).map_or(&[][..], |table| &table.rows);
    let operating: HashMap<&str, &Row> = rows("electrical").iter().map(|row| (row.symbol, row)).collect();
    // A relative value is judged at the typical value of what it refers to.
    let value = |bound: Option<Bound>| match bound? {
        Bound::Fixed(value) => Some(value),
        relative @ Bound::Relative(to, ..) => Some(relative.at(operating.get(to)?.fixed(1)?)),
    };

    for rating in rows("ratings") {
        let symbols = rating.of.iter().map(String::as_str).chain([rating.symbol]);
        for row in symbols.filter_map(|symbol| operating.get(symbol)) {
            if row.dimension != rating.dimension {
                let message = format!(
                    "`{}` is {} here, but its rating is {}",
                    row.symbol,
                    row.dimension.noun(),
                    rating.dimension.noun()
                );
                errors.push(
                    Diagnostic::new(row.span, message)
                        .related(rating.span, "the rating")
                        .help("correct the units of one"),
                );
                continue;
            }
            let broken = (0..3).rev().find_map(|column| {
                let operating = value(row.bounds[column])?;
                let below = value(rating.bounds[0]).is_some_and(|min| operating < min);
                let above = value(rating.bounds[2]).is_some_and(|max| operating > max);
                (below || above).then_some((column, if below { 0 } else { 2 }))
            });
            if let Some((column, side)) = broken {
                let way = if side == 0 { "below" } else { "above" };
                let message = format!(
                    "`{}` operates at {}, {way} its absolute maximum rating of {}",
                    row.symbol, row.typed[column], rating.typed[side]
                );
                let error =
                    Diagnostic::new(row.spans[column], message).related(rating.spans[side], "the rating");
                errors
                    .push(error.help(
                        "an operating range lies inside the ratings; check both against the datasheet",
                    ));
            }
        }
    }
}
