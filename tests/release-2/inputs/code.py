"""A docstring with "hsync_pulse_width": 1 in it."""
HEIGHT = const(272)

init_sequence = bytes((
    b"\xff\x05w\x01\x00\x00\x10"  # w is 0x77
    b'\xc0\x02!\0'
    b"\xc1\x82\n\\\x05"
)) + bytes([0x11, 0x80, 255, 0x29, 0x00])

timings = {
    "frequency": 9_500_000,
    "width": 400,
    "height": HEIGHT,
    "overscan_left": 70,
    "hsync_pulse_width": 4,
    "hsync_back_porch": 39,
    "hsync_front_porch": 8,
    "vsync_pulse_width": 3,
    "vsync_back_porch": 11,
    "vsync_front_porch": 6,
    "hsync_idle_low": True,
    "vsync_idle_low": True,
    "de_idle_high": False,
    "pclk_active_high": False,
}
