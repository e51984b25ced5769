//! Checks that span several values. Each file is named for what holds once it has passed.

mod every_mode_can_be_set_up;
mod identifiers_are_distinct;
mod operation_is_within_ratings;
mod power_on_leaves_running_values;
mod supplies_keep_their_order;
mod typical_timing_holds;

pub(crate) use every_mode_can_be_set_up::every_mode_can_be_set_up;
pub(crate) use identifiers_are_distinct::{distinct, identifiers_are_distinct};
pub(crate) use operation_is_within_ratings::operation_is_within_ratings;
pub(crate) use power_on_leaves_running_values::power_on_leaves_running_values;
pub(crate) use supplies_keep_their_order::supplies_keep_their_order;
pub(crate) use typical_timing_holds::typical_timing_holds;
