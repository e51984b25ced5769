//! Every bundled profile through both macros. The build script finds them.

macro_rules! bundled {
    ($module:ident, $profile:literal) => {
        mod $module {
            panel_macros::panel!(mod lcd = $profile);

            #[derive(panel_macros::Panel)]
            #[panel(profile = $profile)]
            struct Board;

            #[test]
            fn the_constant_is_the_descriptor_that_the_command_builds() {
                let built = panel_codegen::configure($profile, &[]).unwrap();
                assert_eq!(format!("{:?}", Board::CONFIG), format!("{built:?}"));
                assert_eq!(format!("{:?}", lcd::MODES[0]), format!("{:?}", built.mode()));
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/bundled.rs"));
