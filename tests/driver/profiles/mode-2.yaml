# The remaining SPI mode, with a clock that is low for longer.
format: 1
extends: ragged.yaml
name: MODE-2
serial:
  spi_mode: 2
  duty: { min: 25 %, max: 35 % }
