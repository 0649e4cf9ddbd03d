certificate: 1
statement:
  claim: (== dephase (channel (/ I (sqrt 2)) (/ Z (sqrt 2))))
  define:
    dephase: (channel (* |0> <0|) (* |1> <1|))
verdict: proved
proof: {}
