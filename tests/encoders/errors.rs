//! What does not fit is refused with both sizes, before anything is written.

use crate::support::*;
use panel_core::source::{Gray8, Palette, Picture, Rgb565Le, Rgb888, Row, Source, Yuyv};
use panel_core::{Config, Encoder, Layout, Line, LineBuffer, Signal, Word};

fn refusal(mode: &str, source: impl Source<u8>) -> String {
    let encoder = Encoder::bytes(a024(mode)).unwrap();
    let mut out = vec![0xAA; (encoder.timing().line_clocks() * encoder.timing().frame_lines()) as usize];
    let error = encoder.frame(0, source, &mut out).unwrap_err();
    assert!(out.iter().all(|&byte| byte == 0xAA));
    error.to_string()
}

#[test]
fn output_of_the_wrong_size() {
    let (encoder, row) = (Encoder::bytes(a024("ups051")).unwrap(), Row::new(Gray8, &[0_u8]));
    let errors = [
        encoder.line(Line::FIRST, row, &mut [0; 617]),
        encoder.active(Line::FIRST, row, &mut [0; 479]),
        encoder.frame(0, row, &mut []),
        encoder.refill(Line::FIRST, row, &mut LineBuffer::<u8, 615>::new()),
        encoder.line(Line::new(262, 0), row, &mut [0; 616]),
    ];
    let expected = [
        "the output buffer holds 617 clocks, but must hold 616",
        "the output buffer holds 479 clocks, but must hold 480",
        "the output buffer holds 0 clocks, but must hold 161392",
        "the output buffer holds 615 clocks, but must hold 616",
        "there is no line 262: a frame has 262, counted from 0",
    ];
    assert_eq!(errors.map(|error| error.unwrap_err().to_string()), expected);
}

#[test]
fn pictures_of_the_wrong_size() {
    let bytes = [0_u8; 2000];
    let gray = |width, height| Picture::new(Gray8, &bytes[..width * height], width, height).unwrap();
    let cases = [
        (refusal("ups052-24mhz", gray(319, 1)), "319 pixels wide, but the mode takes 320"),
        (refusal("ups052-24mhz", gray(0, 1)), "0 pixels wide"),
        (refusal("ups051", gray(481, 1)), "481 pixels wide, but the mode takes 480"),
        (refusal("ups051", gray(1, 120)), "120 rows high, but the mode takes 234"),
        (refusal("ups051", gray(1, 0)), "0 rows high"),
        (
            refusal("ups051", Row::new(Rgb888, &bytes[..479])),
            "has 479 bytes, but its size and format need 480",
        ),
        (
            refusal("bt656", Row::new(Yuyv, &bytes[..1438])),
            "has 1438 bytes, but its size and format need 1440",
        ),
        (
            Picture::new(Rgb565Le, &[0_u16; 11], 4, 3).unwrap_err().to_string(),
            "has 22 bytes, but its size and format need 24",
        ),
        (Picture::new(Rgb888, &bytes, usize::MAX, usize::MAX).unwrap_err().to_string(), "has 2000 bytes"),
        (
            Picture::with_stride(Rgb888, &bytes, 10, 2, 29).unwrap_err().to_string(),
            "stride is 29 bytes, but a row takes 30",
        ),
        (Picture::with_stride(Rgb888, &bytes, 10, 3, 1000).unwrap_err().to_string(), "need 2030"),
    ];
    for (message, expected) in cases {
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_palette_serves_only_the_wire_it_was_converted_for() {
    let convert = |mode| Palette::new(&Encoder::bytes(a024(mode)).unwrap(), &[[9; 3]; 16]);
    for (made_for, used_on) in
        [("ups051", "ups052-24mhz"), ("yuv-a-24mhz", "yuv-b-24mhz"), ("ups052-27mhz", "bt656")]
    {
        assert!(refusal(used_on, Row::new(&convert(made_for), &[0_u8])).contains("converted for another"));
    }
    let error = convert("ups051").set(&Encoder::bytes(a024("ups051")).unwrap(), 16, [0; 3]).unwrap_err();
    assert_eq!(error.to_string(), "there is no colour 16: the palette has 0 to 15");
}

#[test]
fn layouts_that_cannot_carry_the_bus() {
    fn refusal<W: Word>(config: Config, layout: Layout<W>) -> String {
        Encoder::new(config, layout).unwrap_err().to_string()
    }
    let (digital, analog, bare) = (a024("ups051"), panel("a027cw00", &[]), panel("acx306bku", &[]));
    let synced = Layout::<u16>::new().signal(Signal::Hsync, 8).signal(Signal::Vsync, 9);
    let cases = [
        (refusal(digital, synced), "the data has no place"),
        (refusal(digital, synced.data(1)), "Signal::Hsync shares a bit"),
        (refusal(digital, synced.data(0).signal(Signal::Vsync, 8)), "Signal::Vsync shares a bit"),
        (refusal(digital, synced.data(10)), "the data does not fit"),
        (refusal(digital, synced.data(255)), "the data does not fit"),
        (refusal(digital, synced.data(0).signal(Signal::Vsync, 16)), "Signal::Vsync does not fit"),
        (refusal(digital, Layout::<u16>::new().data(0).without(Signal::Hsync)), "Signal::Vsync has no place"),
        (refusal(digital, synced.data(0).precharge_level(10)), "the precharge level has a place, but"),
        (Encoder::bytes(analog).unwrap_err().to_string(), "the video is analog"),
        (refusal(analog, Layout::<u32>::DATA_ONLY.channels(0, 7, 16)), "the green channel shares a bit"),
        (refusal(analog, Layout::<u32>::DATA_ONLY.channels(0, 8, 25)), "the blue channel does not fit"),
        (refusal(bare, Layout::<u32>::new().channels(0, 8, 16)), "the precharge level has no place"),
        (
            refusal(bare, Layout::<u32>::new().channels(0, 8, 16).precharge_level(24)),
            "Signal::Hst has no place",
        ),
    ];
    for (message, expected) in cases {
        assert!(message.starts_with(expected), "{message}");
    }
}
