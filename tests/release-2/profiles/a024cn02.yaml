format: 1
name: A024CN02
maker: AU Optronics
datasheet: A024CN02 V7 product specification, version 0.1a, 2006-03-06
about: 2.36-inch delta TFT with an 8-bit serial bus, a charge pump and a backlight converter

glass:
  dots: 480 x 234
  active_area: 48.0 x 35.685 mm
  dot_pitch: 0.10 x 0.1525 mm
  colors: { value: [RGB, GBR], derived: "Figure 8 ties colour to the gate; line 16, the top row, is an even gate, as drivers confirm" }
  row_shift: { value: [0 dots, -0.5 dots], assumed: "puts like colours 1.5 dots apart, and masks one dot of each G B R row, which leaves note 8's 479" }
  spare_rows: { value: 3, driver: "of the 240 gates from line 13, lines 16 to 249 are seen" }

physical:
  diagonal: 2.36 in
  width: 55.2 mm
  height: 47.55 mm
  depth: 2.9 mm
surface: anti-glare, hard-coated

pins:
  1:  { name: VCOM,      io: input,        about: Drive for the common electrode }
  2:  { name: Vgoff_H,   io: power-output, about: "Upper gate-off level: -12.5 V plus VCAC" }
  3:  { name: Vgoff_L,   io: power-output, about: "Lower gate-off level: -12.5 V" }
  4:  { name: C4P,       io: capacitor,    about: "Pump capacitor 4, plus side" }
  5:  { name: C4M,       io: capacitor,    about: "Pump capacitor 4, minus side" }
  6:  { name: VGH,       io: power-output, about: "Gate-on level: +12.5 V" }
  7:  { name: FRP,       io: output,       about: Polarity that VCOM must follow }
  8:  { name: VCAC,      io: capacitor,    about: Level that sets how far VCOM swings }
  9:  { name: Vint3,     io: power,        about: Third stage of the charge pump }
  10: { name: C3P,       io: capacitor,    about: "Pump capacitor 3, plus side" }
  11: { name: C3M,       io: capacitor,    about: "Pump capacitor 3, minus side" }
  12: { name: Vint2,     io: power,        about: Second stage of the charge pump }
  13: { name: C2P,       io: capacitor,    about: "Pump capacitor 2, plus side" }
  14: { name: C2M,       io: capacitor,    about: "Pump capacitor 2, minus side" }
  15: { name: Vint1,     io: power,        about: First stage of the charge pump }
  16: { name: C1P,       io: capacitor,    about: "Pump capacitor 1, plus side" }
  17: { name: C1M,       io: capacitor,    about: "Pump capacitor 1, minus side" }
  18: { name: PGND,      io: power,        about: Ground of the charge pump }
  19: { name: PVDD,      io: power,        about: Supply of the charge pump }
  20: { name: DRV,       io: power-output, about: Drives the backlight converter's switch }
  21: { name: LED Anode, io: input,        about: Top of the backlight string }
  22: { name: GND,       io: power,        about: Logic ground }
  23: { name: FB,        io: power,        about: Backlight converter's feedback }
  24: { name: AVDD,      io: power,        about: Analog supply }
  25: { name: GND,       io: power,        about: Logic ground }
  26: { name: VCC,       io: power,        about: Logic supply }
  27: { name: CS,        io: input,        about: "Serial select, active low" }
  28: { name: SDA,       io: input,        about: Serial data }
  29: { name: SCL,       io: input,        about: Serial clock }
  30: { name: HSYNC,     io: input,        about: "Line sync; tie it off in BT.656" }
  31: { name: VSYNC,     io: input,        about: "Field sync; tie it off in BT.656" }
  32: { name: DCLK,      io: input,        about: Bus clock }
  33: { name: D7,        io: input,        about: "Data bit 7, the highest" }
  34: { name: D6,        io: input,        about: Data bit 6 }
  35: { name: D5,        io: input,        about: Data bit 5 }
  36: { name: D4,        io: input,        about: Data bit 4 }
  37: { name: D3,        io: input,        about: Data bit 3 }
  38: { name: D2,        io: input,        about: Data bit 2 }
  39: { name: D1,        io: input,        about: Data bit 1 }
  40: { name: D0,        io: input,        about: "Data bit 0, the lowest" }

ratings:
  VCC:  { min: -0.5 V, max: 7.0 V, about: Logic supply }
  AVDD: { min: -0.5 V, max: 7.0 V, about: Analog supply }
  PVDD: { min: -0.5 V, max: 7.0 V, about: Charge pump supply }
  Data: { min: -0.3 V, max: 3.6 V, about: Any logic input, of: [VIH, VIL] }
  Topa: { min: 0 °C,   max: 60 °C, about: Ambient while running, derived: "printed in the storage row; section D runs the panel at 0 and 60 °C" }
  Tstg: { min: -25 °C, max: 70 °C, about: Ambient in storage, derived: "printed in the operating row; section D stores the panel at -25 and 70 °C" }

electrical:
  VCC:   { min: 2.7 V,  typ: 3.0 V,  max: 3.6 V,  about: Logic supply }
  PVDD:  { min: 3.0 V,  typ: 3.3 V,  max: 3.6 V,  about: Charge pump supply }
  AVDD:  { min: 3.0 V,  typ: 3.3 V,  max: 3.6 V,  about: Analog supply }
  VCDC:  { min: 0.25 V, typ: 0.45 V, max: 0.65 V, about: DC level of VCOM }
  VOH:   { min: VCC - 0.4 V, max: VCC,     about: High output }
  VOL:   { min: 0 V,         max: 0.4 V,   about: Low output }
  VIH:   { min: 0.7 VCC,     max: VCC,     about: High input }
  VIL:   { min: 0 V,         max: 0.3 VCC, about: Low input }
  IOH:   { typ: 400 uA,  about: Current of a high output }
  IOL:   { typ: -400 uA, about: Current of a low output }
  Ist:   { max: 200 uA,  about: Analog current in standby with DCLK stopped }
  IVCC:  { typ: 2 mA,   max: 2.5 mA, about: Drawn from VCC at 3.3 V }
  IAVDD: { min: 1 mA,   typ: 1.5 mA, max: 2.0 mA, about: Drawn from AVDD at 3.3 V }
  IPVDD: { min: 8.5 mA, typ: 9 mA,   max: 9.5 mA, about: Drawn from PVDD at 3.3 V }
  IL:    { typ: 20 mA,  max: 30 mA,  about: Backlight current }
  VL:    { min: 6.6 V,  typ: 7.8 V,  max: 8.6 V, about: Voltage at the LED anode }
  VFB:   { typ: 0.6 V,  about: Voltage that the converter holds on FB }
  LL:    { min: 10000 h, about: "Time to half brightness, at 20 mA and 25 °C" }
  Cpump:      { min: 1 uF, max: 10 uF, about: "Each capacitor of the charge pump, as it measures at 12 V; not Y5V" }
  Rwire_pump: { max: 3 ohm, about: "Wiring to PVDD, PGND, C1P and C1M" }
  Rwire:      { max: 5 ohm, about: Wiring to the charge pump's other pins }

backlight: { current: IL, feedback: VFB }

timing:
  Thc:  { max: 1 clk, about: HSYNC to DCLK }
  Twh:  { min: 1 clk, about: HSYNC width }
  Th:   { min: 60 us, typ: 63.56 us, max: 67 us, about: Line period }
  Tvst: { min: 12 ns, about: VSYNC setup }
  Tvhd: { min: 12 ns, about: VSYNC hold }
  Thst: { min: 12 ns, about: HSYNC setup }
  Thhd: { min: 12 ns, about: HSYNC hold }
  Tdsu: { min: 12 ns, about: Data setup }
  Tdhd: { min: 12 ns, about: Data hold }
  Tstv: { min: 6 lines, typ: 13 lines, max: 21 lines, about: VSYNC to gate 1 }
  Tst:  { max: 30 us, about: Settling of the source outputs }
  Tgst: { typ: 500 ns, max: 1000 ns, about: Settling of the gate outputs }
  Tsck: { min: 320 ns, about: SCL period }
  Tscw: { min: 40 %, typ: 50 %, max: 60 %, about: SCL duty }
  Tssw: { min: 120 ns, about: SCL high or low }
  Tist: { min: 120 ns, about: SDA setup }
  Tihd: { min: 120 ns, about: SDA hold }
  Tcst: { min: 120 ns, about: CS setup }
  Tchd: { min: 120 ns, about: CS hold }
  Tcd:  { min: 1 us, about: CS high between words }
  Tcv:  { min: 1 us, about: CS to VSYNC }

optical:
  Tr:         { typ: 20 ms, max: 30 ms, about: White to black }
  Tf:         { typ: 30 ms, max: 40 ms, about: Black to white }
  CR:         { min: 150, typ: 300, about: Contrast ratio from the best angle }
  top:        { min: 10 deg, typ: 15 deg, about: Angle from above that keeps a contrast of 10 }
  bottom:     { min: 30 deg, typ: 35 deg, about: Angle from below that keeps a contrast of 10 }
  left:       { min: 40 deg, typ: 45 deg, about: Angle from the left that keeps a contrast of 10 }
  right:      { min: 40 deg, typ: 45 deg, about: Angle from the right that keeps a contrast of 10 }
  brightness: { min: 180 nits, typ: 230 nits, about: Luminance seen head-on }
  x:          { min: 0.26, typ: 0.31, max: 0.36, about: White point x (provisional) }
  y:          { min: 0.28, typ: 0.33, max: 0.38, about: White point y (provisional) }

serial:
  word: AAA0 DDDD DDDD DDDD
  spi_mode: { value: 0, driver: "SDA is taken on rising SCL; mode 3 works too" }
  pins: { select: CS, clock: SCL, data: SDA }
  applies: { value: at-vsync, assumed: "suggested by Tcv; drivers keep their writes clear of VSYNC" }
  period: Tsck
  duty: Tscw
  pulse: Tssw
  setup: Tist
  hold: Tihd
  select_setup: Tcst
  select_hold: Tchd
  select_idle: Tcd
  select_to_vsync: Tcv

registers:
  R0:
    about: Reset and power
    address: 0b000
    reset: { value: 0x0D, derived: "the tables give 0x0F, but SHDB's description has it low by default" }
    running: 0x0F
    fields:
      GRB:  { bits: 3, values: { reset: 0, normal: 1 }, about: "Resets the controller, and stops the pump and the converter" }
      STB:  { bits: 2, values: { standby: 0, normal: 1 }, about: "Standby stops the controller, the source driver and the converter" }
      SHDB: { bits: 1, values: { off: 0, on: 1 }, about: The backlight's DC-DC converter }
      SHCB: { bits: 0, values: { off: 0, on: 1 }, about: The charge pump }
  R2:
    about: Scan directions
    address: 0b010
    reset: 0x03
    fields:
      FPOL: { bits: 3, about: Not described in the datasheet }
      VSET: { bits: 2, about: Not described in the datasheet }
      U/D:  { bits: 1, values: { up: 0, down: 1 }, about: "Down starts on gate 1, up on gate 240" }
      SHL:  { bits: 0, values: { left: 0, right: 1 }, about: "Right starts on source 1, left on source 480" }
  R3:
    about: Input format
    address: 0b011
    reset: { value: 0x01, assumed: "of four default tables the first, UPS052 at 24.54 MHz, is taken as the state after reset" }
    fields:
      PALM: { bits: 4, values: { lines-280: 0, lines-288: 1 }, about: Active lines of a PAL field; counts only with PAL set }
      PAL:  { bits: 3, values: { ntsc: 0, pal: 1 }, about: Video standard }
      SEL:
        bits: 2..0
        about: Data format and clock
        values:
          ups051:       0b000
          ups052-24mhz: 0b001
          ups052-27mhz: 0b010
          yuv-a-24mhz:  0b011
          yuv-a-27mhz:  0b100
          yuv-b-24mhz:  0b101
          yuv-b-27mhz:  0b110
          bt656:        0b111
  R6:
    about: VCOM swing
    address: 0b110
    reset: 0x06
    fields:
      VSCL:
        bits: 2..0
        about: The VCAC voltage
        values: { 5.0 V: 0b010, 5.2 V: 0b011, 5.4 V: 0b100, 5.6 V: 0b101, 5.8 V: 0b110, 6.0 V: 0b111, 6.2 V: 0b000, 6.4 V: 0b001 }
  R7:
    about: Filtering; bits 4 to 2 are for factory tests and stay 0
    address: 0b111
    reset: 0x03
    fields:
      AVGY: { bits: 1, values: { first: 0, mean: 1 }, about: Which luma a pixel pair gives }
      DMDA: { bits: 0, values: { off: 0, on: 1 }, about: Whether each row gets the colour order of its own dots }

effects:
  reset: { GRB: reset }
  standby: { STB: standby }
  blank: { SHCB: off, assumed: without the pump there is no gate voltage }
  dark: [{ SHDB: off }, { STB: standby }, { GRB: reset }]
  scan_up: { U/D: up }
  scan_left: { SHL: left }
  first_luma: { AVGY: first, assumed: "the equations name a PFON bit, which no register has" }
  undocumented: [{ FPOL: 1 }, { VSET: 1 }]
  row_colors:
    - { when: { DMDA: off }, colors: [GBR, GBR] }

video:
  pins: { clock: DCLK, data: D0..D7, hsync: HSYNC, vsync: VSYNC, vcom_polarity: FRP }
  hsync_active: { value: low, driver: public drivers agree }
  vsync_active: { value: low, driver: public drivers agree }
  sample_edge: { value: rising, assumed: as the A015AN02's datasheet states }
  clock: Fclk
  clock_duty: Tcw
  data_setup: Tdsu
  data_hold: Tdhd
  hsync_setup: Thst
  hsync_hold: Thhd
  vsync_setup: Tvst
  vsync_hold: Tvhd
  line_period: Th
  h_sync: Twh
  h_start: { value: Ths, assumed: "no register moves it, so the panel is taken to start at the typical value" }
  v_sync: { value: 1 line, assumed: the datasheet gives no width }
  v_start: Tstv
  vcom_delay: { value: Thf, assumed: "FRP is low on the first line, flips on every line, and starts each field opposite to the last" }
  converter_divider: { value: 64, derived: Fclk over Fosc }

standards:
  ntsc:
    about: 240 active lines
    set: { PAL: ntsc }
    unused: [PALM]
    frame_lines: { value: 262 lines, driver: public drivers agree }
    v_active: 240 lines
  pal-280: &pal
    about: 280 active lines, of which the panel drops 2 in 14
    set: { PAL: pal, PALM: lines-280 }
    timing:
      Th: { min: 60 us, typ: 64 us, max: 67 us, about: Line period, derived: PAL's line takes 64 us }
    frame_lines: { value: 312 lines, derived: half of 625 }
    v_start: { value: 21 lines, assumed: the latest start that Tstv allows }
    v_active: 280 lines
    dropped_lines: { every: 14, at: [5, 13], assumed: "gaps of 6 and 8 follow from the datasheet; their phase does not" }
  pal-288:
    <<: *pal
    about: 288 active lines, of which the panel drops 1 in 6
    set: { PAL: pal, PALM: lines-288 }
    v_active: 288 lines
    dropped_lines: { every: 6, at: [5], assumed: "1 in 6 is the datasheet's; its phase is not" }

modes:
  ups052-24mhz: &at-24mhz
    about: R, G, B and a dummy byte for each of 320 pixels
    set: { SEL: ups052-24mhz }
    bus: serial-rgb
    order: { value: R G B X, driver: "the same on every line; that Ths is the clock of R is derived" }
    h_active: 1280 clk
    pixels_per_triad: { value: 2, assumed: "the panel keeps every other pixel after a filter, taken to be the pair's mean" }
    timing: &timing-24mhz
      Fclk: { typ: 24.54 MHz, about: DCLK frequency }
      Tcph: { typ: 40 ns, about: "DCLK period, rounded" }
      Tcw:  { min: 40 %, typ: 50 %, max: 60 %, about: DCLK duty }
      Thso: { typ: 143 clk, about: HSYNC to source output }
      Thgo: { typ: 113 clk, about: HSYNC to gate on }
      Thgz: { typ: 48 clk, about: HSYNC to gate off }
      Thq:  { typ: 100 clk, about: HSYNC to Q1H }
      Thf:  { typ: 143 clk, about: HSYNC to FRP }
      Ths:  { min: 233 clk, typ: 249 clk, max: 264 clk, about: HSYNC to the first data }
      Fosc: { typ: 383.4 kHz, about: Converter frequency }
    standards:
      ntsc: { line_clocks: { value: 1560 clk, driver: public drivers agree } }

  ups051:
    about: One dot a clock, in the colour order of its row
    set: { SEL: ups051 }
    unused: [AVGY, DMDA]
    bus: dots
    clock_period: Tcph
    converter_divider: { value: 32, derived: Fclk over Fosc }
    timing:
      Fclk: { typ: 9.7 MHz, about: DCLK frequency }
      Tcph: { typ: 103 ns, about: DCLK period }
      Tcw:  { min: 40 %, typ: 50 %, max: 60 %, about: DCLK duty }
      Thso: { typ: 56 clk, about: HSYNC to source output }
      Thgo: { typ: 45 clk, about: HSYNC to gate on }
      Thgz: { typ: 19 clk, about: HSYNC to gate off }
      Thq:  { typ: 39 clk, about: HSYNC to Q1H }
      Thf:  { typ: 56 clk, about: HSYNC to FRP }
      Ths:  { min: 84 clk, typ: 100 clk, max: 115 clk, about: HSYNC to the first data }
      Fosc: { typ: 303.1 kHz, about: Converter frequency }
    standards:
      ntsc:
        line_clocks: { value: 616 clk, driver: 617 works too }
        v_active: { value: 234 lines, driver: "only the visible rows, from line 16" }

  ups052-27mhz: &at-27mhz
    <<: *at-24mhz
    about: R, G, B and a dummy byte for each of 360 pixels
    set: { SEL: ups052-27mhz }
    h_active: 1440 clk
    skipped_pixels: { every: 9, at: [8], assumed: "360 pixels become 320; which one of nine goes is not known" }
    timing: &timing-27mhz
      <<: *timing-24mhz
      Fclk: { typ: 27 MHz, about: DCLK frequency }
      Fosc: { typ: 421.9 kHz, about: Converter frequency }
    standards:
      ntsc: { line_clocks: { value: 1716 clk, derived: Th at 27 MHz } }

  yuv-a-24mhz:
    <<: *at-24mhz
    about: 4:2:2 with syncs, 640 luma samples a line, Cb first
    set: { SEL: yuv-a-24mhz }
    bus: ycbcr
    order: &order-a { value: Cb Y Cr Y, assumed: "the figures that tell A from B are lost; one driver sends Cb first in A" }

  yuv-a-27mhz:
    <<: *at-27mhz
    about: 4:2:2 with syncs, 720 luma samples a line, Cb first
    set: { SEL: yuv-a-27mhz }
    bus: ycbcr
    order: *order-a

  yuv-b-24mhz:
    <<: *at-24mhz
    about: 4:2:2 with syncs, 640 luma samples a line, Cr first
    set: { SEL: yuv-b-24mhz }
    bus: ycbcr
    order: &order-b { value: Cr Y Cb Y, assumed: "the figures that tell A from B are lost; the datasheet's CCIR601 example picks B" }

  yuv-b-27mhz:
    <<: *at-27mhz
    about: 4:2:2 with syncs, 720 luma samples a line, Cr first
    set: { SEL: yuv-b-27mhz }
    bus: ycbcr
    order: *order-b

  bt656:
    <<: *at-27mhz
    about: Interlaced ITU-R BT.656, with codes in place of syncs
    set: { SEL: bt656 }
    bus: bt656
    order: { value: Cb Y Cr Y, derived: ITU-R BT.656 }
    # The codes place the picture, so Ths and Tstv are only for reference.
    h_start: ~
    v_start: ~
    h_sync: ~
    v_sync: ~
    timing:
      <<: *timing-27mhz
      Ths: { min: 257 clk, typ: 273 clk, max: 288 clk, about: HSYNC to the first data }
    standards:
      ntsc:
        timing:
          Tstv: { min: 11 lines, typ: 18 lines, max: 26 lines, about: First active line to gate 1 }
        line_clocks: { value: 1716 clk, derived: ITU-R BT.656 }
        frame_lines: { value: 525 lines, derived: ITU-R BT.656 }
        v_start: { value: 23 lines, assumed: "gate 1 takes lines 23 and 286; Tstv cannot be placed without its figure" }
      pal-288: &bt656-pal
        timing:
          Tstv: { min: 17 lines, typ: 24 lines, max: 32 lines, about: First active line to gate 1, derived: printed as a second NTSC row }
        line_clocks: { value: 1728 clk, derived: ITU-R BT.656 }
        frame_lines: { value: 625 lines, derived: ITU-R BT.656 }
        v_start: { value: 23 lines, assumed: gate 1 takes each field's first picture line }
      pal-280:
        <<: *bt656-pal
        v_start: { value: 27 lines, assumed: the panel shows the middle 280 of 288 lines }
        v_offset: { value: -4 lines, assumed: the panel skips the first 4 of the 288 lines }
        v_active: { value: 288 lines, derived: ITU-R BT.656 }

sequences:
  power_on:
    - { video: on, driver: drivers start the clock and syncs first }
    - { write: [R2, R3, R6, R7], driver: "R3 is always written, as boards have come up in another mode" }
    - { wait: 10 frames, assumed: "the power figures are lost; related panels wait this long before the backlight" }
    - write: [R0]
  standby:
    - { set: { STB: standby }, driver: drivers send 000B }
    - &drain { wait: 10 frames, assumed: related panels keep the clock running this long after standby }
    - video: off
  wake:
    - video: on
    - set: { STB: normal }
  power_off:
    - { set: { SHDB: off }, driver: drivers send 000D }
    - set: { STB: standby }
    - *drain
    - video: off

errata:
  - The operating and storage temperatures of section B.2 are swapped.
  - The default tables give R0 as 0x0F, which is its running value; it resets to 0x0D.
  - SHCB's description names SHDB, but SHCB is the charge pump's switch.
  - Both CCIR rows of Tstv say NTSC; the second is PAL.
  - Tcph is 40 ns at both 24.54 and 27 MHz. It is rounded, and the frequency rules.
  - The YUV equations switch on PFON, which is taken to be AVGY.
  - VSCL's codes are not in order of voltage. They are kept as printed.
  - FPOL and VSET are not described, so they are plain bits that default to 0.
  - Scans of the document differ. One has VSNC for pin 31; another lacks the blue equation's 128.
