# A write is two frames: an index, then the data.
format: 1
extends: parallel.yaml
name: INDEXED
serial:
  word: [0111 0000 0000 0000 AAAA AAAA, 0111 001R DDDD DDDD DDDD DDDD]
