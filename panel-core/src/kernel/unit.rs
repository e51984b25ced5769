//! A processor with no vector unit that we may use.

#[derive(Clone, Copy)]
pub(super) struct Unit;

impl Unit {
    pub(super) fn available() -> impl Iterator<Item = Self> {
        [Self].into_iter()
    }

    #[inline(always)]
    pub(super) fn chosen() -> Self {
        Self
    }

    pub(super) fn choose(self) {}

    pub(super) fn name(self) -> &'static str {
        "plain"
    }
}

impl super::Kernels for Unit {}
