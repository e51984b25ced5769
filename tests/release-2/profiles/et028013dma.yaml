format: 1
name: ET028013DMA
maker: Emerging Display Technologies
about: 2.8-inch 240 x 320 TFT with a Sitronix ST7789V controller
driver: every value is from panel-sitronix-st7789v.c of Linux 6.12, not from a datasheet

glass:
  pixels: 240 x 320
  active_area: 43 x 58 mm
  colors: { value: RGB, assumed: the driver does not give the layout of the dots }

serial:
  word: 9-bit-commands
  spi_mode: { value: 0, assumed: the driver leaves it to the board }
  switches:
    standby: { enter: 0x10, leave: 0x11 }
    blank: { enter: 0x28, leave: 0x29 }

registers:
  RGBCTRL:
    about: The RGB interface
    address: 0xB1
    bytes: 3
    reset: { value: 0x000000, assumed: the driver writes all of it }
    running: 0xCC0814
    fields:
      WO: { bits: 23, about: Bypasses the frame memory }
      RCM: { bits: 22..21, about: How the picture is found }
      VSYNC_HIGH: { bits: 19 }
      HSYNC_HIGH: { bits: 18 }
      PCLK_FALLING: { bits: 17 }
      DE_LOW: { bits: 16 }
      VBP: { bits: 14..8, about: Back porch in lines }
      HBP: { bits: 4..0, about: Back porch in clocks }

controls:
  RESET: { values: { reset: 0, normal: 1 }, running: normal, driver: "active low, as the device trees have it" }

effects:
  reset: { RESET: reset }
  hsync_active_high: { HSYNC_HIGH: 1 }
  vsync_active_high: { VSYNC_HIGH: 1 }
  de_active_high: { DE_LOW: 0 }
  sample_falling: { PCLK_FALLING: 1 }

video:
  bus: parallel
  bits: 18
  hsync_active: high
  vsync_active: high
  de_active: high
  sample_edge: rising
  clock: 3 MHz
  h_front: 38 clk
  h_sync: 10 clk
  h_back: 10 clk
  v_front: 8 lines
  v_sync: 4 lines
  v_back: 4 lines

errata:
  - Four gamma values in the driver overflow their fields; they are sent cut short, as it sends them.

sequences:
  power_on:
    - set: { RESET: reset }
    - wait: 30 ms
    - set: { RESET: normal }
    - wait: 120 ms
    - read: { address: 0x04, bytes: 3 } # the ID, 85 85 52; the driver goes on whatever it reads
    - write: { 0x11: [] }
    - wait: 120 ms
    - write:
        0x36: 0x00
        0x3A: 0x66
        0xB2: [0x0C, 0x0C, 0x00, 0x33, 0x33]
        0xB7: 0x35
        0xBB: 0x2B
        0xC0: 0x2C
        0xC2: 0x01
        0xC3: 0x0F
        0xC4: 0x20
        0xC6: 0x0F
        0xD0: [0xA4, 0xA1]
        0xE0: [0xD0, 0x0A, 0x0E, 0x08, 0x09, 0x07, 0x2D, 0x33, 0x3D, 0x34, 0x0A, 0x0A, 0x1B, 0x28]
        0xE1: [0xD0, 0x0A, 0x0F, 0x08, 0x08, 0x07, 0x2E, 0x54, 0x40, 0x34, 0x09, 0x0B, 0x1B, 0x28]
        0x21: []
        0xB0: [0x11, 0xF0]
    - write: [RGBCTRL]
    - video: on
    - write: { 0x29: [] }
  power_off:
    - write: { 0x28: [] }
    - video: off
    - write: { 0x10: [] }
