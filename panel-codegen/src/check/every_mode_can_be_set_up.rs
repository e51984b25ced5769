use crate::choices;
use crate::diagnostic::{Diagnostic, Errors};
use crate::model::Profile;

/// With no choice but the mode, power-on must select it and a default DAC must reach its voltages.
pub(crate) fn every_mode_can_be_set_up(profile: &Profile, errors: &mut Errors) {
    for (index, mode) in profile.modes.iter().enumerate() {
        if let Some(error) =
            choices::without_choices(profile, index).err().and_then(|errors| errors.into_iter().next())
        {
            let message = format!("mode `{}` cannot be set up: {}", mode.descriptor.name, error.message);
            // The other modes would most likely fail for the same reason.
            return errors.push(Diagnostic::new(mode.span, message, error.help));
        }
    }
}
