use crate::diagnostic::{Diagnostic, Errors, Span};
use panel_core::__private::{Bus, Mode, Request, Role, Shown, Unit, solve};

/// Datasheets round their typical values, but not by more than this.
const TOLERANCE: f64 = 0.02;

/// `spans` has the place of each of the mode's rules. A value that is already in `blamed` is not blamed again.
pub(crate) fn typical_timing_holds(
    mode: &Mode,
    spans: &[Span],
    whole: Span,
    blamed: &mut Vec<Span>,
    errors: &mut Errors,
) {
    let check = Check { mode, spans, whole };
    let Some((error, roles)) =
        check.periods_agree().or_else(|| check.data_fits()).or_else(|| check.limits_hold())
    else {
        return;
    };
    let involved: Vec<Span> = roles.iter().filter_map(|role| check.span(*role)).collect();
    if !involved.iter().any(|span| blamed.contains(span)) {
        errors.push(error);
    }
    blamed.extend(involved);
}

/// An error, and the roles that have a part in it.
type Found = Option<(Diagnostic, Vec<Role>)>;

struct Check<'a> {
    mode: &'a Mode,
    spans: &'a [Span],
    whole: Span,
}

impl Check<'_> {
    fn span(&self, role: Role) -> Option<Span> {
        self.mode.rules.iter().position(|rule| rule.0 == role).map(|index| self.spans[index])
    }

    fn typical(&self, role: Role) -> Option<i64> {
        self.mode.window(role)?.typ
    }

    fn name(&self) -> String {
        match self.mode.standard {
            Some(standard) => format!("mode `{}` in `{standard}`", self.mode.name),
            None => format!("mode `{}`", self.mode.name),
        }
    }

    fn periods_agree(&self) -> Found {
        let hz = self.typical(Role::Clock)?;
        let clocks = [(Role::ClockPeriod, Some(1)), (Role::LinePeriod, self.typical(Role::LineClocks))];
        clocks.into_iter().find_map(|(role, clocks)| {
            let (clocks, stated) = (clocks?, self.typical(role)?);
            let actual = clocks as f64 * 1e12 / hz as f64;
            let (time, count) = (|picos: i64| Shown(picos, Unit::Picoseconds), Shown(clocks, Unit::Clocks));
            let symbol = self.mode.window(role)?.symbol;
            let message = format!(
                "{count} at {} is {}, but {symbol} is typically {}",
                Shown(hz, Unit::Hertz),
                time(actual as i64),
                time(stated)
            );
            let (place, other) =
                if role == Role::LinePeriod { (Role::LineClocks, Role::Clock) } else { (role, Role::Clock) };
            let help = format!(
                "in {}, the clock, the count and the period must agree to 2 %; check all three",
                self.name()
            );
            let error = Diagnostic::new(self.span(place)?, message)
                .related(self.span(other)?, "the clock")
                .help(help);
            ((actual / stated as f64 - 1.0).abs() > TOLERANCE).then(|| (error, vec![role, place, other]))
        })
    }

    /// The solver would lengthen a typical line that is too short, and hide the mistake.
    fn data_fits(&self) -> Found {
        if matches!(self.mode.bus, Bus::ShiftRegisters { .. } | Bus::Bt656(_)) {
            return None;
        }
        let counted = |role: Role| {
            self.mode
                .window(role)
                .filter(|window| window.unit != Unit::Picoseconds)
                .map(|window| window.nominal())
        };
        let by_period = || {
            Some(
                (i128::from(self.mode.window(Role::LinePeriod)?.max?)
                    * i128::from(self.typical(Role::Clock)?)
                    / 1_000_000_000_000) as i64,
            )
        };
        let (h_active, v_active) = (i64::from(self.mode.h_active), i64::from(self.mode.v_active));
        let axes = [
            (
                "line",
                Unit::Clocks,
                [Role::LineClocks, Role::HStart, Role::HSync, Role::HBack],
                0,
                h_active,
                self.typical(Role::LineClocks).or_else(by_period),
            ),
            (
                "frame",
                Unit::Lines,
                [Role::FrameLines, Role::VStart, Role::VSync, Role::VBack],
                i64::from(self.mode.v_offset),
                v_active,
                self.typical(Role::FrameLines),
            ),
        ];
        axes.into_iter().find_map(|(what, unit, roles @ [total_role, start_role, sync, back], offset, active, total)| {
            let start = counted(start_role).or_else(|| Some(counted(sync).unwrap_or(1) + counted(back)?))? + offset;
            let [shown_start, shown_active, end, length] = [start, active, start + active, total?].map(|count| Shown(count, unit));
            let message = format!("the data does not fit in the {what}: a start of {shown_start} plus {shown_active} is {end}, but the {what} has {length}");
            let place = self.span(start_role).or(self.span(back))?;
            let total_span = self.span(total_role).or(self.span(Role::LinePeriod))?;
            let error = Diagnostic::new(place, message).related(total_span, format!("the {what}")).help(format!("check the start, the active length and the total of {}", self.name()));
            (start + active > total?).then(|| (error, roles.into_iter().chain([Role::Clock]).collect()))
        })
    }

    fn limits_hold(&self) -> Found {
        let violation = solve(self.mode, &Request::default(), &[]).err()?;
        let rule = self
            .mode
            .rules
            .iter()
            .find(|rule| rule.1.symbol == violation.symbol() || rule.0.key() == violation.symbol());
        let span = rule.and_then(|rule| self.span(rule.0)).unwrap_or(self.whole);
        let error = Diagnostic::new(
            span,
            format!("the typical timing of {} breaks a limit: {violation}", self.name()),
        );
        let roles = rule.map(|rule| rule.0).into_iter().chain([Role::Clock]).collect();
        Some((error.help("check this limit, and the typical values that add up to it"), roles))
    }
}
