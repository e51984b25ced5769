//! `supply`: a board's voltages, held to the ratings and the operating ranges.

use super::list::{Asked, Choices};
use super::timing::way_out;
use crate::model::{Profile, Row};
use crate::quantity::Dimension;

use panel_core::__private::{Bound, Unit, Window};

pub(super) struct Supplies<'p> {
    profile: &'p Profile,
    given: Vec<(&'static str, i64)>,
}

impl Supplies<'_> {
    /// The board's value for a symbol, or else the typical one.
    pub fn value(&self, symbol: &str) -> Option<i64> {
        let given = self.given.iter().find(|(name, _)| *name == symbol).map(|(_, value)| *value);
        given.or_else(|| self.profile.rows("electrical").iter().find(|row| row.symbol == symbol)?.fixed(1))
    }

    /// A row with its relative values worked out. One that refers to an unknown value bounds nothing.
    pub fn window(&self, row: &Row) -> Window {
        let [min, typ, max] = row.bounds.map(|bound| match bound? {
            Bound::Fixed(value) => Some(value),
            relative @ Bound::Relative(to, ..) => Some(relative.at(self.value(to)?)),
        });
        Window { symbol: row.symbol, unit: Unit::Microvolts, min, typ, max }
    }

    fn check(
        &self,
        asked: Asked,
        symbol: &'static str,
        value: i64,
        allowed: &[&str],
        choices: &mut Choices,
    ) -> Option<()> {
        let broken = |row: &Row| {
            let violation = Window { symbol, ..self.window(row) }.check(value).err()?;
            let side = if self.window(row).min.is_some_and(|min| value < min) { 0 } else { 2 };
            let relation = if let Some(Bound::Relative(..)) = row.bounds[side] {
                format!(" ({})", row.typed[side])
            } else {
                String::new()
            };
            Some((violation, format!("{violation}{relation}")))
        };
        if let Some((_, message)) =
            self.profile.rows("ratings").iter().filter(|row| row.applies_to(symbol)).find_map(broken)
        {
            let help = "past it the panel may be damaged, so `allow` does not lift it";
            return choices.fail(asked.blame_value(), format!("{message}, an absolute maximum rating"), help);
        }
        let operating = self
            .profile
            .rows("electrical")
            .iter()
            .find(|row| row.symbol == symbol && !allowed.contains(&symbol));
        match operating.and_then(broken) {
            Some((violation, message)) => {
                choices.fail(asked.blame_value(), message, way_out("change the supply", &violation, choices))
            }
            None => Some(()),
        }
    }
}

pub(super) fn read<'p>(
    profile: &'p Profile,
    allowed: &[&str],
    choices: &mut Choices,
) -> Option<Supplies<'p>> {
    let rows = profile.rows("electrical").iter().chain(profile.rows("ratings"));
    let voltages = || rows.clone().filter(|row| row.dimension == Dimension::Voltage).map(|row| row.symbol);
    let asked = choices.group("supply");
    let mut sound: Vec<(Asked, &'static str, i64)> = Vec::new();
    for &asked in &asked {
        let symbol = choices.name(
            asked,
            voltages(),
            &format!("the {} has no voltage called", profile.descriptor.name),
        );
        sound.extend(
            symbol.and_then(|symbol| Some((asked, symbol, choices.quantity(asked, Dimension::Voltage)?))),
        );
    }
    let supplies =
        Supplies { profile, given: sound.iter().map(|&(_, symbol, value)| (symbol, value)).collect() };
    let passed = sound
        .iter()
        .filter_map(|&(asked, symbol, value)| supplies.check(asked, symbol, value, allowed, choices))
        .count();
    (passed == asked.len()).then_some(supplies)
}
