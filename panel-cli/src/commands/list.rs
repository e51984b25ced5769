use crate::output;
use panel_formats::catalogue::{Listing, nothing_found, search};
use panel_tools::failure::Result;

/// List the bundled panels and boards: name, maker, size, bus, controller, and whether a datasheet or a driver is the source
#[derive(clap::Args)]
#[command(after_help = after_help())]
pub struct List {
    /// List only those that have all these words, such as a part of a name, a maker, 480x480, a bus or a controller
    words: Vec<String>,
    /// Print a JSON array
    #[arg(long)]
    json: bool,
}

fn after_help() -> String {
    let controllers: Vec<&str> = panel_codegen::controllers().collect();
    let hosts: Vec<&str> = panel_codegen::hosts().collect();
    format!(
        "A profile can also extend a controller: {}.\n\nThe bundled hosts are {}.\n\nExample:\n  panel list 480x480 round",
        controllers.join(", "),
        hosts.join(", ")
    )
}

impl List {
    pub fn run(self) -> Result {
        let found = search(&self.words)?;
        if found.is_empty() {
            output::message(format_args!("note: {}", nothing_found(&self.words)));
        }
        if self.json {
            return output::print(format_args!(
                "{:#}\n",
                serde_json::Value::from_iter(found.iter().map(Listing::json))
            ));
        }
        output::print(output::columns(&Vec::from_iter(found.iter().map(Listing::cells))))
    }
}
