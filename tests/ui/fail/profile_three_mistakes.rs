panel_macros::panel!(mod lcd = "profiles/three_mistakes.yaml");

use lcd::fields::Vscl;

fn main() {
    let _: u16 = lcd::R6::RESET.with_vscl(Vscl::V5_4).word();
}
