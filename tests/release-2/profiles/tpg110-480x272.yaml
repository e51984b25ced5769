format: 1
name: TPG110-480x272
maker: TPO
about: 480 x 272 TFT whose TPG110 controller is strapped for that size
driver: every value is from panel-tpo-tpg110.c of Linux 6.12, not from a datasheet

glass:
  pixels: 480 x 272
  colors: { value: RGB, assumed: the driver does not give the layout of the dots }

serial:
  word: AAAA AARX DDDD DDDD
  spi_mode: { value: 0, driver: as in the device tree of the Nomadik NHK15 }

registers:
  CTRL2:
    about: Standby. The driver keeps its other bits as it reads them.
    address: 0x03
    reset: { value: 0x00, assumed: the driver sets both bits that matter here }
    running: 0x81
    fields:
      RES_PM_CTRL: { bits: 7, values: { pins: 0, registers: 1 }, about: What sets the resolution and standby }
      PM: { bits: 0, values: { standby: 0, normal: 1 } }

controls:
  RESET: { values: { reset: 0, normal: 1 }, running: normal, driver: "active low, as the device trees have it" }

effects:
  reset: { RESET: reset }
  standby: { PM: standby }

video:
  bus: parallel
  bits: { value: 24, assumed: the driver does not say }
  hsync_active: { value: low, assumed: the driver does not say }
  vsync_active: { value: low, assumed: the driver does not say }
  de_active: { value: high, assumed: the driver does not say }
  sample_edge: falling
  clock: 9 MHz
  h_front: 2 clk
  h_sync: 1 clk
  h_back: 43 clk
  v_front: 2 lines
  v_sync: 1 line
  v_back: 12 lines

errata:
  - To enter and leave standby the driver uses the bit's mask, 01, as the address, which is the chip's ID; here the bit is changed in register 03.

sequences:
  power_on:
    - set: { RESET: reset }
    - set: { RESET: normal }
    - wait: 1 ms
    - write: { 0x00: 0x55 }
    - read: { address: 0x00, expect: 0x55 }
    - read: { address: 0x01 } # the ID
    - read: { address: 0x02 } # the strapped resolution
    - modify: { RES_PM_CTRL: registers }
    - video: on
    - modify: { PM: normal }
  standby:
    - modify: { PM: standby }
    - video: off
  wake:
    - video: on
    - modify: { PM: normal }
  power_off:
    - modify: { PM: standby }
    - video: off
