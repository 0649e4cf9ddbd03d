certificate: 1
statement:
  claim: (== x 0)
  parameters:
    x: real
  assume:
  - (<= (^ x 2) 0)
verdict: proved
proof:
  everywhere:
    signs:
    - (== (- (var x)) (squeeze))
  at:
    point:
      x: '0'
