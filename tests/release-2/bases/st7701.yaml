format: 1
name: ST7701

serial:
  word: 9-bit-commands # section 8.2; the clock may idle at either level
  period: { min: 66 ns } # 7.5.1
  pages: # 12.3.1
    user: { 0xFF: [0x77, 0x01, 0x00, 0x00, 0x00] }
    bk0:  { 0xFF: [0x77, 0x01, 0x00, 0x00, 0x10] }
    bk1:  { 0xFF: [0x77, 0x01, 0x00, 0x00, 0x11] }
    bk3:  { 0xFF: [0x77, 0x01, 0x00, 0x00, 0x13] }
  switches:
    driver: they act in every bank, as the tables of ESPHome and Adafruit's Qualia library send them there
    standby:    { enter: 0x10, leave: 0x11 }
    blank:      { enter: 0x28, leave: 0x29 }
    uninverted: { enter: 0x20, leave: 0x21 }

controls:
  RESET: { values: { reset: 0, normal: 1 }, running: normal }

video: # as after reset, 12.3.2.10
  bus: parallel
  hsync_active: low
  vsync_active: low
  de_active: high
  sample_edge: rising

controller:
  name: ST7701
  datasheet: Sitronix ST7701S datasheet, a copy without its version
  reset: { command: 0x01 } # 12.2.2
  waits:
    reset_pulse: 10 us # 7.5.5, as are the next two
    after_reset: 5 ms
    reset_to_wake: 120 ms
    after_wake: { value: 5 ms, assumed: as the ILI9341 and the NV3052C need }
    wake_to_display: { value: 120 ms, derived: "leaving sleep takes about this long, 12.2.15" }
    sleep_to_wake: { value: 120 ms, derived: "entering sleep takes about this long, 12.2.14" }
  registers:
    MADCTL:
      about: Vertical scan and colour order (12.2.27)
      address: 0x36
      fields:
        ML: { bits: 4, about: Reverses the gates }
        BGR: { bits: 3, values: { rgb: 0, bgr: 1 } }
    COLMOD:
      about: Pixel format (12.2.30)
      address: 0x3A
      reset: 0x70
      fields:
        VIPF: { bits: 6..4, values: { rgb565: 5, rgb666: 6, rgb888: 7 } }
    LNESET:
      about: The lines to drive (12.3.2.7)
      page: bk0
      address: 0xC0
      bytes: 2
      reset: 0x6B00
      fields:
        LDE_EN: { bits: 15, about: Whether LINE_DELTA counts }
        LINE: { bits: 14..8, about: "Eights of lines, less one" }
        LINE_DELTA: { bits: 1..0, about: Further pairs of lines }
    PORCTRL:
      about: Vertical porches (12.3.2.8)
      page: bk0
      address: 0xC1
      bytes: 2
      reset: 0x0402
      fields:
        VBP: { bits: 15..8, about: Back porch in lines }
        VFP: { bits: 7..0, about: Front porch in lines }
    SDIR:
      about: Horizontal scan (12.3.2.12)
      page: bk0
      address: 0xC7
      fields:
        SS: { bits: 2, about: Reverses the sources }
    COLCTRL:
      about: How colours lie on the pins (12.3.2.14)
      page: bk0
      address: 0xCD
      fields:
        MDT: { bits: 3, values: { spread: 0, packed: 1 }, about: Whether 18 bits are on DB0 to DB17 }
  effects:
    reset: { RESET: reset }
    scan_up: { ML: 1 }
    scan_left: { SS: 1 }
    swap_red_blue: { BGR: bgr }
  bits:
    - { is: 16, when: { VIPF: rgb565 } }
    - { is: 18, when: { VIPF: rgb666 } }
    - { is: 24, when: { VIPF: rgb888 } }
  lines:
    - { is: 8 + 8 LINE + 2 LINE_DELTA, when: { LDE_EN: 1 } }
    - { is: 8 + 8 LINE }
