# A 13-bit word with its address in two parts, in SPI mode 1, with an uneven clock and a dummy read.
format: 1
extends: plain.yaml
name: RAGGED
serial:
  word: W AA 1 A DDDD DDDD
  spi_mode: 1
  period: { min: 2 us }
  duty: { min: 60 %, max: 70 % }
  setup: { min: 900 ns }
  hold: { min: 700 ns }
  select_setup: { min: 5 us }
  select_hold: { min: 6 us }
  select_idle: { min: 7 us }
registers:
  LEVEL: { address: 0b101, reset: 0x11, running: 0xC3 }
sequences:
  power_on:
    - read: { address: 0b010 }
    - write: [LEVEL]
