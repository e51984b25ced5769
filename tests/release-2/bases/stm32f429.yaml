format: 1
name: STM32F429
about: The LTDC
driver: from ST's CMSIS header and HAL for the chip, not from the reference manual

buses: [parallel]
wirings: [rgb565, rgb666, rgb888, bgr565, bgr666, bgr888]
gpio: [PA0..PA15, PB0..PB15, PC0..PC15, PD0..PD15, PE0..PE15, PF0..PF15, PG0..PG15, PH0..PH15, PI0..PI15, PJ0..PJ15,
       PK0..PK7]

# The other fields hold parts of these sums, and are as wide.
limits:
  clock:       { max: 83 MHz, assumed: "the figure usually given for it, not checked against the datasheet" }
  line_clocks: { max: 4096, register: TOTALW }
  frame_lines: { max: 2048, register: TOTALH }

clock:
  source: { value: 1 MHz, assumed: "the PLLs' shared input, as ST's boards divide their crystals" }
  multipliers:
    PLLSAIN: { value: 100..432, derived: the VCO runs from 100 to 432 MHz }
  dividers: { PLLSAIR: 2..7, PLLSAIDIVR: [2, 4, 8, 16] }

polarity:
  driver: as Linux 6.12's stm/ltdc.c sets them. ST's HAL calls a DEPOL of 1 active high, and its own boards use 0.
  hsync: { bit: HSPOL, set_for: high }
  vsync: { bit: VSPOL, set_for: high }
  de:    { bit: DEPOL, set_for: low }
  clock: { bit: PCPOL, set_for: rising }

exports:
  linux-dt: {}
  embassy-ltdc: {}
  zephyr:
    driver: Zephyr's display_stm32_ltdc.c copies the levels to the bits, and takes only RGB_888 as the node's format
    label: ltdc
    levels: polarity-bits
    clock: ignored
    pixel-format: 1
    pinctrl: ltdc
    enable: disp-on-gpios
    backlight: bl-ctrl-gpios
