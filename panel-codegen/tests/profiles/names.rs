//! From a datasheet's names to identifiers.

use panel_codegen::names::{camel, constant, getter, variant};

#[test]
fn awkward_names_get_sensible_identifiers() {
    let names = [
        ("U/D", ["U_D", "u_d", "UD"]),
        ("C1+", ["C1_PLUS", "c1_plus", "C1Plus"]),
        ("C1-", ["C1_MINUS", "c1_minus", "C1Minus"]),
        ("type", ["TYPE", "type_", "Type"]),
        ("Self", ["SELF", "self_", "Self_"]),
        ("3V3", ["_3V3", "_3v3", "_3v3"]),
        ("/CS", ["NOT_CS", "not_cs", "NotCs"]),
        ("RESET#", ["RESET_N", "reset_n", "ResetN"]),
        ("bits", ["BITS", "bits_", "Bits"]),
        ("θT", ["THETA_T", "theta_t", "ThetaT"]),
    ];
    for (name, expected) in names {
        assert_eq!([constant(name), getter(name), camel(name)], expected);
    }
}

#[test]
fn quantities_lead_with_their_unit() {
    assert_eq!(["5.4 V", "-5.4 V", "54 V", "50 %"].map(variant), ["V5_4", "VMinus5_4", "V54", "Percent50"]);
}
