certificate: 1
statement:
  claim: (> x 0)
  parameters:
    x: real
  assume:
  - (>= x 0)
  - (!= x 0)
verdict: proved
proof:
  everywhere:
    signs:
    - (> (var x) (strict))
    - (!= (var x) (by (* (!= -1) (!= (- (var x))))))
  at:
    point:
      x: '1'
