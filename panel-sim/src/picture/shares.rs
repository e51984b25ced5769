//! Scaling by area.

/// Which of `sources` cells lie under cell `index` of `cells`, and the share of it that each covers.
pub(super) fn shares(index: usize, cells: usize, sources: usize) -> impl Iterator<Item = (usize, f32)> {
    let (from, to) = (index * sources, (index + 1) * sources);
    (from / cells..to.div_ceil(cells)).map(move |source| {
        (source, (to.min((source + 1) * cells) - from.max(source * cells)) as f32 / sources as f32)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_cell_takes_its_share_of_those_under_it() {
        assert_eq!(shares(0, 2, 5).collect::<Vec<_>>(), [(0, 0.4), (1, 0.4), (2, 0.2)]);
        assert_eq!(shares(2, 5, 2).collect::<Vec<_>>(), [(0, 0.5), (1, 0.5)]);
    }

    #[test]
    fn no_light_is_lost_at_any_scale() {
        for (cells, sources) in (1..20).flat_map(|cells| (1..20).map(move |sources| (cells, sources))) {
            let light = |(source, share): (usize, f32)| share * source as f32;
            let sum: f32 = (0..cells).flat_map(|cell| shares(cell, cells, sources)).map(light).sum();
            assert!((sum / cells as f32 - (sources - 1) as f32 / 2.0).abs() < 1e-4, "{sources} to {cells}");
        }
    }
}
