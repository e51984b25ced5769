format: 2
name: FUTURE
holograms: true
