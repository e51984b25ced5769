//! Numbers and units, read without the product's parser so that a fault there shows here.

/// The name of a unit's dimension, and how many of the model's raw units it holds.
pub fn unit(name: &str) -> (&'static str, f64) {
    match name {
        "ns" => ("Time", 1e3),
        "us" => ("Time", 1e6),
        "ms" => ("Time", 1e9),
        "kHz" => ("Frequency", 1e3),
        "MHz" => ("Frequency", 1e6),
        "V" => ("Voltage", 1e6),
        "uA" => ("Current", 1e3),
        "mA" => ("Current", 1e6),
        "ohm" => ("Resistance", 1e3),
        "kohm" => ("Resistance", 1e6),
        "Mohm" => ("Resistance", 1e9),
        "pF" => ("Capacitance", 1e6),
        "nF" => ("Capacitance", 1e9),
        "uF" => ("Capacitance", 1e12),
        "clk" => ("Clocks", 1e6),
        "lines" => ("Lines", 1e6),
        "%" => ("Percent", 1e6),
        "mm" => ("Length", 1e6),
        "in" => ("Inches", 1e6),
        "C" => ("Temperature", 1e6),
        "K" => ("Kelvin", 1e6),
        "deg" => ("Angle", 1e6),
        "cd/m2" => ("Luminance", 1e6),
        "mW" => ("Power", 1e6),
        "h" => ("Hours", 1e6),
        "g" => ("Mass", 1e6),
        "1" => ("Number", 1e6),
        _ => panic!("`{name}` is not a unit"),
    }
}

pub fn scaled(number: &str, scale: f64) -> i64 {
    (number.parse::<f64>().unwrap_or_else(|_| panic!("`{number}` is not a number")) * scale).round() as i64
}

/// `-`, `2.5`, or a value relative to a symbol, such as `0.5*VIH-0.3`.
pub fn bound(text: &str, scale: f64) -> String {
    if text == "-" {
        return text.to_owned();
    }
    if !text.contains(char::is_alphabetic) {
        return scaled(text, scale).to_string();
    }
    let (factor, rest) = text.split_once('*').unwrap_or(("1", text));
    let (symbol, offset) = rest.find(['+', '-']).map_or((rest, "0"), |at| rest.split_at(at));
    relative(symbol, scaled(factor, 1e3), scaled(offset, scale))
}

pub fn relative(symbol: &str, thousandths: i64, offset: i64) -> String {
    format!("{thousandths}/1000*{symbol}{offset:+}")
}
