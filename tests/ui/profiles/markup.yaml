# Every kind of free text holds every kind of markup.
extends: plain.yaml
about: &text |
  ```
  panic!()
  ```

          panic!()

  */ <script>alert("x")</script> [link] ![a](b) https://example.com *a* _b_ ~~c~~ &amp; \
  # | -- ... it's
name: <script>*/[M]
maker: "# Us"
datasheet: *text
surface: *text
errata: [*text, "1. one", "- two", "> three"]
pins:
  1: { name: P, io: input, about: *text, assumed: *text }
  2: { name: "`<b>\"", io: input }
timing:
  T: { typ: 1 us, about: *text, derived: *text }
serial: { word: AAAA DDDD }
registers:
  R:
    address: 0
    about: *text
    driver: *text
    fields:
      F: { bits: 0, values: { "[a]": 0, "<b>{}": 1 }, about: *text, assumed: *text }
      "{G}": { bits: 2..1 }
modes:
  M: { about: *text, assumed: *text }
