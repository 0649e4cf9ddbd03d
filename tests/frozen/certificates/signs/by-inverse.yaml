certificate: 1
statement:
  claim: (> (/ 1 x) 0)
  parameters:
    x: real
  assume:
  - (> x 0)
verdict: proved
proof:
  everywhere:
    signs:
    - (> (/ 1 (var x)) (by (inverse (> (var x)))))
  at:
    point:
      x: '1'
