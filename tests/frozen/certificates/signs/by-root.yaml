certificate: 1
statement:
  claim: (> (sqrt x) 0)
  parameters:
    x: real
  assume:
  - (> x 0)
verdict: proved
proof:
  everywhere:
    signs:
    - (> (sqrt (var x)) (by (sqrt (> (var x)))))
  at:
    point:
      x: '1'
