certificate: 1
statement:
  claim: (> (+ (cos t) 3) 0)
  parameters:
    t: angle
verdict: proved
proof:
  everywhere:
    precision: '32'
    signs:
    - (> (+ (cos (var t)) 3) (cover ((t turns 1)) () (t (0 1 0) (1 2 0) (2 3 0) (3 4 0) (4 5 0) (5 6 0)
      (6 7 0))))
  at:
    point:
      t: '0'
