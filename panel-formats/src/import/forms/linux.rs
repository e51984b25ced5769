//! Linux's `drm_display_mode` and `display_timing`, with the `panel_desc` or its kin that points to them.

use crate::import::code::{Code, Fields, Group, Run, Token};
use crate::import::entry::{Entry, Link, Panel};
use crate::import::source::{Place, Result};
use crate::import::timing::{Axis, Bus, Limit, Timing, edge, level, not_parallel, not_progressive};
use std::collections::{BTreeMap, HashMap};

/// The members of a description that point to modes.
const POINTERS: [&str; 8] =
    ["modes", "mode", "timings", "timing", "display_modes", "display_mode", "drm_mode", "default_mode"];
const BUS_FORMAT: &str = "MEDIA_BUS_FMT_";
const CONNECTOR: &str = "DRM_MODE_CONNECTOR_";

/// What a driver's functions say, for the modes whose own description does not.
struct Driver<'s> {
    /// Its only bus format, and likewise connector.
    format: Option<&'s str>,
    connector: Option<&'s str>,
    /// What its only assignment gives a connector's `bus_flags`, `width_mm` and `height_mm`.
    assigned: HashMap<&'s str, Vec<Token<'s>>>,
    sends_commands: Option<Place>,
}

pub fn entries(code: &Code) -> Vec<Entry> {
    let is_member = |at: &usize| code.tokens.at(at.wrapping_sub(1)) == "." && code.tokens.at(at + 1) == "=";
    let members = code.find(&["hdisplay", "hactive"]).filter(is_member);
    let modes =
        code.groups(members.chain(code.find(&["DRM_MODE"]).filter(|at| code.tokens.at(at + 1) == "(")));
    if modes.is_empty() {
        return Vec::new();
    }
    let driver = Driver::new(code);
    let mut by_owner: BTreeMap<&str, Vec<&Group>> = BTreeMap::new();
    for mode in &modes {
        by_owner
            .entry(code.owner(mode.head).map_or("", |name| code.tokens[name].text))
            .or_default()
            .push(mode);
    }

    let pointers = code.find(&POINTERS).filter(is_member);
    let target =
        |pointer: usize| code.tokens.at(pointer + 2 + usize::from(code.tokens.at(pointer + 2) == "&"));
    let mut descriptions: HashMap<&str, Vec<Group>> = HashMap::new();
    for pointer in pointers.filter(|pointer| !target(*pointer).is_empty()) {
        // A DSI panel's description has the usual one inside.
        let own = code.group_around(pointer);
        let is_inner =
            code.tokens.at(own.head.wrapping_sub(2)) == "desc" && code.around(own.head).next().is_some();
        descriptions.entry(target(pointer)).or_default().push(if is_inner {
            code.group_around(own.head)
        } else {
            own
        });
    }

    let mut entries = Vec::new();
    for (owner, modes) in &by_owner {
        let descriptions: Vec<Option<&Group>> =
            descriptions.get(owner).map_or(vec![None], |all| all.iter().map(Some).collect());
        for (description, (index, mode)) in
            descriptions.iter().flat_map(|own| modes.iter().enumerate().map(move |mode| (*own, mode)))
        {
            let head = description.unwrap_or(mode).head;
            if code.definitions.spend(1, code.tokens[head].place).is_err() {
                return entries;
            }
            // A description may hold its mode as a member.
            let is_inner =
                code.around(mode.head).next().is_some() && code.tokens.at(mode.head.wrapping_sub(1)) == "=";
            let outer = is_inner.then(|| code.group_around(mode.head));
            let mut names = code.names(head);
            names.extend(description.map(|_| (*owner).to_owned()));
            if modes.len() > 1 {
                // The first mode is the preferred one, and also goes by the plain name.
                let indexed: Vec<String> = names.iter().map(|name| format!("{name}[{index}]")).collect();
                names = [if index == 0 { names } else { Vec::new() }, indexed].concat();
            }
            entries.push(Entry::panel(
                names,
                code.tokens[head].place,
                panel(code, mode, description.or(outer.as_ref()), &driver),
            ));
        }
    }
    entries
}

impl<'s> Driver<'s> {
    fn new(code: &Code<'s>) -> Self {
        let tokens = &code.tokens[..];
        let only = |prefix: &str| {
            // A member's value is for its own description alone.
            let is_free = |at: &usize| {
                tokens[*at].text.starts_with(prefix)
                    && (tokens.at(at.wrapping_sub(3)), tokens.at(at.wrapping_sub(1))) != (".", "=")
            };
            let mut all = (0..tokens.len()).filter(is_free).map(|at| tokens[at].text);
            all.next().filter(|first| all.all(|other| other == *first))
        };
        let assignment = |key: &'static str| {
            let is_assigned = |at: &usize| {
                tokens.at(at + 1) == "=" && matches!(tokens.at(at.wrapping_sub(2)), "display_info" | "info")
            };
            let [at] = code.find(&[key]).filter(is_assigned).collect::<Vec<usize>>()[..] else { return None };
            let value = tokens[at + 2..].split(|token| token.text == ";").next()?;
            code.value(value, Place::default()).is_ok().then(|| (key, value.to_vec()))
        };
        let is_dsi = tokens.mentions("mipi_dsi_attach") || tokens.mentions("devm_mipi_dsi_attach");
        let has_dpi = tokens.mentions("DRM_MODE_CONNECTOR_DPI");
        Self {
            format: only(BUS_FORMAT),
            connector: only(CONNECTOR).or((is_dsi && !has_dpi).then_some("DRM_MODE_CONNECTOR_DSI")),
            assigned: ["bus_flags", "width_mm", "height_mm"].into_iter().filter_map(assignment).collect(),
            sends_commands: code.find(&["spi_device", "mipi_dbi_command"]).next().map(|at| tokens[at].place),
        }
    }
}

fn panel<'s>(
    code: &Code<'s>,
    mode: &Group,
    description: Option<&Group>,
    driver: &Driver<'s>,
) -> Result<Panel> {
    let (mode, description) = (Fields::new(code, mode)?, Fields::new(code, description.unwrap_or(mode))?);
    let word = |keys: &[&str]| -> Result<Option<&str>> {
        let key = keys.iter().find(|key| description.has(key));
        Ok(key.map(|key| description.need(key)).transpose()?.map(|value| value.at(0)))
    };
    let own_connector = word(&["connector_type"])?.or(description.has("lanes").then_some("DSI"));
    let format = word(&["bus_format"])?.or(driver.format).unwrap_or_default();
    let bus = match own_connector.or(driver.connector).map(|name| name.trim_start_matches(CONNECTOR)) {
        Some(bus @ ("LVDS" | "DSI" | "eDP")) => return not_parallel(description.place, bus),
        _ => bus(format.trim_start_matches(BUS_FORMAT), description.place)?,
    };
    let given = |key: &str| match driver.assigned.get(key) {
        Some(value) if !description.has(key) => code.number(value, description.place).map(Some),
        _ => description.optional::<u32>(key),
    };

    let mut timing = if mode.has("hactive") { display_timing(&mode)? } else { display_mode(&mode)? };
    let flags = given("bus_flags")?.unwrap_or(0);
    timing.levels[2] = either(flags, 0x02, 0x01).map(level).or(timing.levels[2]);
    timing.levels[3] = either(flags, 0x04, 0x08).map(edge).or(timing.levels[3]);
    timing.sync_edge = either(flags, 0x40, 0x80).map(edge).or(timing.sync_edge);
    timing.bus = bus.clone();
    if let (None, Some(bits @ (6 | 8))) = (&bus, description.optional::<u32>("bpc")?) {
        timing.bus = Some(Bus::Parallel(3 * bits));
        timing
            .doubts
            .push(("bits", "the source has only the bits of a colour, and no bus format".to_owned()));
    }
    if let Some(Bus::Serial(_)) = bus {
        timing
            .doubts
            .push(("bus", "the porches are taken to count clocks; some drivers count pixels".to_owned()));
    }
    let size = |keys: [&str; 2]| -> Result<Option<u32>> {
        let inner =
            if description.has("size") { description.optional(keys[0])? } else { mode.optional(keys[1])? };
        Ok(inner.or(given(keys[1])?))
    };
    timing.size_mm = size(["width", "width_mm"])?.zip(size(["height", "height_mm"])?).map(Into::into);

    let delays =
        ["prepare", "enable", "disable", "unprepare"].into_iter().filter(|_| description.has("delay"));
    let delays: Vec<String> = delays
        .filter_map(|key| Some(format!("{key} {} ms", description.optional::<u32>(key).ok()??)))
        .collect();
    if !delays.is_empty() {
        let message =
            format!("the driver also waits around the supply and the backlight: {}", delays.join(", "));
        timing.warnings.push(
            description
                .place
                .problem(message, "if your board switches those, add `controls` and `sequences`"),
        );
    }
    timing.warnings.extend(driver.sends_commands.map(|place| {
        let help = "`panel list` may have this panel; or else copy the commands into `power_on`";
        place.problem("this driver also sets its panel up over SPI, in code that is not followed", help)
    }));
    Ok(Panel { table: Link::Absent, ..timing.into() })
}

fn bus(format: &str, place: Place) -> Result<Option<Bus>> {
    let lanes = format.split('_').nth(1).unwrap_or_default();
    Ok(Some(match (format, lanes) {
        (_, "1X7X3" | "1X7X4" | "1X7X5") => return not_parallel(place, "LVDS"),
        ("RGB888_3X8", _) => Bus::Serial("R G B"),
        ("BGR888_3X8", _) => Bus::Serial("B G R"),
        _ if format.starts_with("RGB565_1X") => Bus::Parallel(16),
        _ if format.starts_with("RGB666_1X") => Bus::Parallel(18),
        ("RGB888_1X24", _) => Bus::Parallel(24),
        _ if lanes.contains('X') => {
            let help = "see `panel list`; or take `bus_format` out, and then give the profile its `bus`";
            return place.fail(format!("the bus format {format} is not imported"), help);
        }
        _ => return Ok(None),
    }))
}

/// Whether the first of two opposite flags is set; `None` unless just one is.
fn either(flags: u32, first: u32, second: u32) -> Option<bool> {
    ((flags & first != 0) != (flags & second != 0)).then_some(flags & first != 0)
}

fn display_mode(mode: &Fields) -> Result<Timing> {
    let flags = mode.optional("flags")?.unwrap_or(0_u32);
    if flags & 0x1030 != 0 {
        return not_progressive(mode.place);
    }
    let kilohertz = mode.optional("clock")?.unwrap_or(0_u32);
    Ok(Timing {
        clock: kilohertz.saturating_mul(1000).into(),
        across: Axis::from_sums(
            mode.numbers(["hdisplay", "hsync_start", "hsync_end", "htotal"])?,
            mode.place,
        )?,
        down: Axis::from_sums(mode.numbers(["vdisplay", "vsync_start", "vsync_end", "vtotal"])?, mode.place)?,
        levels: [either(flags, 0x01, 0x02).map(level), either(flags, 0x04, 0x08).map(level), None, None],
        ..Timing::default()
    })
}

fn display_timing(mode: &Fields) -> Result<Timing> {
    let limit = |key: &str| {
        let value = mode.need(key)?;
        let cells = value.braced().map_or(vec![value], |cells| cells.parts(&[","]));
        // Each may be named, as `.typ = 5`.
        let number = |cell: &&[Token]| {
            mode.code.number(cell.rsplit(|token| token.text == "=").next().unwrap_or(cell), mode.place)
        };
        match cells.iter().map(number).collect::<Result<Vec<u32>>>()?[..] {
            [one] => Ok(Limit::from(one)),
            [min, typ, max] => Ok(Limit([min, typ, max])),
            _ => mode.place.fail(
                format!("`{key}` has {} values", cells.len()),
                "give a minimum, a typical one and a maximum",
            ),
        }
    };
    let axis = |[active, front, sync, back]: [&str; 4]| -> Result<Axis> {
        Ok(Axis {
            active: limit(active)?.typical(),
            front: limit(front)?,
            sync: limit(sync)?,
            back: limit(back)?,
        })
    };
    let flags = mode.optional("flags")?.unwrap_or(0_u32);
    if flags & 0x700 != 0 {
        return not_progressive(mode.place);
    }
    let [hsync, vsync, de] = [0, 2, 4].map(|low| either(flags, 2 << low, 1 << low).map(level));
    Ok(Timing {
        clock: limit("pixelclock")?,
        across: axis(["hactive", "hfront_porch", "hsync_len", "hback_porch"])?,
        down: axis(["vactive", "vfront_porch", "vsync_len", "vback_porch"])?,
        // The flags name the edge that drives.
        levels: [hsync, vsync, de, either(flags, 0x40, 0x80).map(edge)],
        sync_edge: either(flags, 0x800, 0x1000).map(edge),
        ..Timing::default()
    })
}
