# A write of two 24-bit frames in SPI mode 3, with a bit that makes it a read.
format: 1
extends: plain.yaml
name: TWO-FRAMES
serial:
  word: ["0111 0000 0000 0000 AAAA AAAA", "0111 001R DDDD DDDD DDDD DDDD"]
  spi_mode: 3
registers:
  GAIN: { address: 0x01, reset: 0x0300, running: 0x6300, fields: { STEP: { bits: 7..0 }, RUN: { bits: 14 } } }
sequences:
  power_on:
    - read: { address: 0x00, expect: 0x1289 }
    - write: [GAIN]
    - write: { 0x02: 0x0200 }
  power_off:
    - set: { RUN: 0 }
