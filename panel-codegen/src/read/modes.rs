//! `video`, `standards` and `modes`, flattened to one descriptor for each mode in each standard.

use super::fields::Fields;
use super::layers::{Layer, Layers};
use super::pins::Pins;
use super::reader::{Names, Reader, Section};
use super::tables::Tables;
use super::{bus, bus_pins, layout, links, rules};
use crate::diagnostic::Span;
use crate::keys::{self, Keys};
use crate::model::Mode;
use crate::yaml::Node;
use crate::{check, leak, names};
use panel_core::__private::{self as descriptor, Bus, Glass, Role, Setting};

const MOST_MODES: usize = 128;
const MOST_STANDARDS: usize = 8;
/// The name of the only mode of a profile that lists none.
const ONLY_MODE: &str = "default";

/// A mode or a standard.
struct Named<'n> {
    name: &'static str,
    span: Span,
    about: String,
    layer: Option<Layer<'n>>,
}

pub(super) fn read(
    reader: &mut Reader,
    top: &Section,
    glass: Option<&Glass>,
    pins: &Pins,
    fields: &Fields,
    tables: &mut Tables,
) -> Option<Vec<Mode>> {
    let video = reader
        .or(top.get("video"), None, |reader, node| layer(reader, tables, node, keys::VIDEO, &[]).map(Some));
    let standards = named(reader, tables, top.get("standards"), "standards", MOST_STANDARDS, keys::STANDARD);
    let mut modes = named(reader, tables, top.get("modes"), "modes", MOST_MODES, keys::MODE);
    if top.get("modes").is_none_or(|node| node.entries().is_some_and(<[_]>::is_empty)) {
        let span = top.get("video").unwrap_or(top.node).span;
        modes.define(ONLY_MODE, Some(Named { name: ONLY_MODE, span, about: String::new(), layer: None }));
    }
    let video = video.filter(|_| !top.garbled)?;

    let specifics: Vec<Vec<(&str, Option<Layer>)>> =
        modes.sound().map(|mode| specifics(reader, tables, mode, &standards)).collect();
    let mut combinations: Vec<(&Named, Option<&Named>, Layers)> = Vec::new();
    for (mode, specifics) in modes.sound().zip(&specifics) {
        for standard in standards_of(reader, mode, &standards) {
            let specific =
                specifics.iter().find(|(name, _)| Some(*name) == standard.map(|standard| standard.name));
            if let Some((_, None)) = specific {
                continue;
            }
            let specific = specific.and_then(|(_, layer)| layer.as_ref());
            let layers = [
                specific,
                mode.layer.as_ref(),
                standard.and_then(|standard| standard.layer.as_ref()),
                video.as_ref(),
            ];
            combinations.push((
                mode,
                standard,
                Layers { layers: layers.into_iter().flatten().collect(), span: mode.span },
            ));
        }
    }
    let constants = combinations.iter().flat_map(|(mode, standard, _)| {
        let both = standard.map(|standard| format!("{} {}", mode.name, standard.name));
        both.into_iter().chain([mode.name.to_owned()]).map(|name| (names::constant(&name), name, mode.span))
    });
    let constants: Vec<(String, String, Span)> = constants.collect();
    check::distinct(
        constants.iter().map(|(constant, name, span)| (name.as_str(), constant.clone(), *span)),
        reader.errors,
    );

    let mut context = Context { glass, pins, fields, tables, buses: Vec::new(), blamed: Vec::new() };
    let read: Vec<Option<Mode>> = combinations
        .iter()
        .map(|(mode, standard, layers)| context.mode(reader, mode, *standard, layers))
        .collect();
    if context.buses.len() == combinations.len() && modes.sound().count() == modes.names().count() {
        combinations
            .iter()
            .for_each(|(_, _, layers)| bus::every_key_has_a_use(reader, layers, &context.buses));
    }
    read.into_iter().collect()
}

fn layer<'n>(
    reader: &mut Reader,
    tables: &mut Tables,
    node: &'n Node,
    keys: Keys,
    scope: &[&str],
) -> Option<Layer<'n>> {
    let section = reader.section(node, keys)?;
    let table = tables.add(
        reader,
        "timing",
        scope.iter().map(|name| (*name).to_owned()).collect(),
        section.get("timing"),
    );
    Some(Layer { section, table })
}

fn named<'n>(
    reader: &mut Reader,
    tables: &mut Tables,
    node: Option<&'n Node>,
    what: &str,
    most: usize,
    keys: Keys,
) -> Names<Named<'n>> {
    let mut all = Names::default();
    for entry in reader.definitions(node, what, most) {
        let (name, layer) = (
            reader.name(&entry.key, entry.key_span),
            layer(reader, tables, &entry.value, keys, &[&entry.key]),
        );
        let about = reader.prose(layer.as_ref().and_then(|layer| layer.section.get("about")));
        let sound = name.zip(layer).map(|(name, layer)| Named {
            name,
            span: entry.key_span,
            about,
            layer: Some(layer),
        });
        all.define(&entry.key, sound);
    }
    all
}

/// What a mode changes in each standard.
fn specifics<'n>(
    reader: &mut Reader,
    tables: &mut Tables,
    mode: &Named<'n>,
    standards: &Names<Named>,
) -> Vec<(&'n str, Option<Layer<'n>>)> {
    let node = mode.layer.as_ref().and_then(|layer| layer.section.get("standards"));
    let mut specifics = Vec::new();
    for entry in reader.definitions(node, "standards", MOST_STANDARDS) {
        let layer = layer(reader, tables, &entry.value, keys::VIDEO, &[mode.name, &entry.key]);
        // A misspelt standard still gets its keys, or it would be blamed for lacking them.
        let meant =
            crate::suggest::closest(&entry.key, standards.names()).and_then(|name| standards.get(name)?);
        let standard = reader.lookup(standards, "standard", &entry.key, entry.key_span).or(meant);
        specifics.extend(standard.map(|standard| (standard.name, layer)));
    }
    specifics
}

fn standards_of<'a, 'n>(
    reader: &mut Reader,
    mode: &Named,
    standards: &'a Names<Named<'n>>,
) -> Vec<Option<&'a Named<'n>>> {
    let Some(only) = mode.layer.as_ref().and_then(|layer| layer.section.get("only")) else {
        return if standards.names().next().is_none() {
            vec![None]
        } else {
            standards.sound().map(Some).collect()
        };
    };
    let listed = reader.each(only, |reader, item| {
        reader.text(item).and_then(|name| reader.lookup(standards, "standard", name, item.span))
    });
    let Some(listed) = listed else { return Vec::new() };
    reader.require(!listed.is_empty(), only.span, || {
        ("this mode has no standard".to_owned(), "list one, or remove `only`".to_owned())
    });
    standards
        .sound()
        .filter(|standard| listed.iter().any(|one| one.name == standard.name))
        .map(Some)
        .collect()
}

struct Context<'a> {
    glass: Option<&'a Glass>,
    pins: &'a Pins,
    fields: &'a Fields,
    tables: &'a Tables,
    /// The kind of bus of each mode so far.
    buses: Vec<&'static str>,
    /// The values that have had a part in a mistake.
    blamed: Vec<Span>,
}

impl Context<'_> {
    fn mode(
        &mut self,
        reader: &mut Reader,
        mode: &Named,
        standard: Option<&Named>,
        layers: &Layers,
    ) -> Option<Mode> {
        let kind = bus::read(reader, layers, self.tables);
        self.buses.extend(kind.as_ref().map(|kind| kind.name));
        let (within, pixel_clocks) = (layers.tables(), kind.as_ref().map_or(1, bus::BusKind::pixel_clocks));
        let given = keys::VIDEO_ROLES.iter().filter_map(|&role| Some((role, layers.get(role.key())?)));
        let rules: Vec<_> = given
            .map(|(role, node)| rules::rule(reader, self.tables, &within, node, role, pixel_clocks))
            .collect();

        let select = self.select(reader, layers);
        let unused = |reader: &mut Reader, item: &Node| {
            reader
                .text(item)
                .and_then(|name| self.fields.refer(reader, name, item.span))
                .map(|(index, _)| usize::from(index))
        };
        let unused: Vec<usize> =
            layers.all("unused").filter_map(|node| reader.each(node, unused)).flatten().collect();
        let links = links::read(reader, layers, self.fields);
        let even_lines = reader.flag(layers.get("even_lines"));
        let divider = reader.or(layers.get("converter_divider"), None, |reader, node| {
            reader.integer(node, 1..=65_535).map(Some)
        });
        let down = self.glass.and_then(|glass| layout::down(reader, layers, glass));

        let kind = kind?;
        let signaling = bus::signaling(reader, layers, &kind.bus);
        let pins =
            signaling.and_then(|signaling| bus_pins::read(reader, layers, &kind, &signaling, self.pins));
        let across = layout::across(reader, layers, &kind, self.glass?);
        has_enough_timing(reader, layers, &kind.bus)?;
        let (rules, spans): (Vec<_>, Vec<Span>) =
            rules.into_iter().collect::<Option<Vec<_>>>()?.into_iter().unzip();

        let (across, down) = (across?, down?);
        let descriptor = leak::value(descriptor::Mode {
            name: mode.name,
            standard: standard.map(|standard| standard.name),
            select: leak::slice(select.clone().unwrap_or_default()),
            bus: kind.bus,
            data_bits: kind.data_bits,
            signaling: signaling?,
            pins: pins.unwrap_or(&descriptor::BusPins { clock: None, data: &[], signals: &[] }),
            rules: leak::slice(rules.into_iter().map(leak::value)),
            links: leak::slice(links?),
            h_active: across.h_active,
            v_active: down.v_active,
            width: across.width,
            first_dot: across.first_dot,
            v_offset: down.v_offset,
            dropped_lines: down.dropped_lines,
            sampling: across.sampling,
            even_lines: even_lines?,
            converter_divider: divider?,
        });
        if !layers.is_garbled() {
            check::typical_timing_holds(descriptor, &spans, mode.span, &mut self.blamed, reader.errors);
        }
        pins.and(select)?;
        Some(Mode {
            descriptor,
            about: mode.about.clone(),
            standard_about: standard.map(|standard| standard.about.clone()).unwrap_or_default(),
            unused,
            center: kind.analog.center,
            voltage_limits: kind.analog.limits,
            notes: layers.notes(),
            span: mode.span,
        })
    }

    fn select(&self, reader: &mut Reader, layers: &Layers) -> Option<Vec<Setting>> {
        let all: Vec<Option<Vec<Setting>>> =
            layers.all("set").map(|node| self.fields.settings(reader, node)).collect();
        let mut select: Vec<Setting> = all.into_iter().collect::<Option<Vec<_>>>()?.concat();
        // The sort is stable, so the most specific layer's setting of each field survives.
        select.sort_by_key(|setting| setting.field);
        select.dedup_by_key(|setting| setting.field);
        Some(select)
    }
}

/// Every length must follow from some key, or the solver would quietly take it to be 0.
fn has_enough_timing(reader: &mut Reader, layers: &Layers, bus: &Bus) -> Option<()> {
    use Role::*;
    let has = |role: &Role| layers.get(role.key()).is_some();
    let (line, frame): (&[Role], &[Role]) =
        (&[HFront, LineClocks, LinePeriod, HBlank], &[VFront, FrameLines, VBlank]);
    let needs: &[&[Role]] = match bus {
        Bus::Bt656(_) => &[&[Clock], &[LineClocks], &[FrameLines], &[VStart]],
        Bus::ShiftRegisters { .. } => {
            &[&[Clock], &[ShiftClock], &[LinePeriod], &[EnableLead], &[EnableLow], &[VStart], frame]
        }
        Bus::Analog { .. } => &[&[LineClocks], &[LinePeriod], &[HStart, HBack], &[VStart, VBack], frame],
        _ if layers.get("hsync_active").and_then(Node::text).is_none_or(|level| level == "unused") => {
            &[&[Clock, ClockPeriod], line, frame]
        }
        _ => &[&[Clock, ClockPeriod], &[HBack, HStart], line, &[VBack, VStart], frame],
    };
    let lacking: Vec<&[Role]> = needs.iter().copied().filter(|roles| !roles.iter().any(has)).collect();
    let Some(first) = lacking.first() else { return Some(()) };
    let keys: Vec<String> =
        lacking.iter().map(|roles| crate::suggest::one_of(roles.iter().map(|role| role.key()))).collect();
    layers.lacks(
        reader,
        &keys.join("; and "),
        &format!("add `{}` under `video` or in the mode. {}", first[0].key(), first[0].about()),
    )
}
