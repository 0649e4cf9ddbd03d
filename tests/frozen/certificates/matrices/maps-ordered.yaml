certificate: 1
statement:
  claim: (<= (channel (/ I 2)) dephase)
  define:
    dephase: (channel (* |0> <0|) (* |1> <1|))
verdict: proved
proof:
  everywhere:
    positive:
      (goal (maps () ())): (factors (sparse 4 2 (0 0 1) (3 0 -1/3) (3 1 1)) (3/4 2/3))
