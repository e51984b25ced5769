use crate::output;
use panel_codegen::{Document, STARTER};
use panel_tools::failure::{Failure, Result};

/// Print a commented profile to start a new panel from
#[derive(clap::Args)]
#[command(after_help = "Example:\n  panel new AT043TN24 > at043tn24.yaml")]
pub struct New {
    /// The maker's model name
    name: String,
}

impl New {
    pub fn run(self) -> Result {
        let name = self.name.strip_suffix(".yaml").unwrap_or(&self.name);
        // A JSON string is a YAML one too, whatever is in it.
        let text = STARTER.replace("STARTER", &serde_json::Value::from(name).to_string());
        match Document::parse(name, text.as_bytes()).and_then(|document| document.check()) {
            Ok(_) => output::print(text),
            Err(_) => Err(Failure::input(format!("{name:?} cannot be a panel's name"))
                .help("use one line of up to 64 characters, with a letter or a digit in it")),
        }
    }
}
