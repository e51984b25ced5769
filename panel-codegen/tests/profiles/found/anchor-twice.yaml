a: &x 1
b: &x 2
c: &y 3
d: *x
