certificate: 1
statement:
  claim: (superoperator dephase)
  define:
    dephase: (channel (* |0> <0|) (* |1> <1|))
verdict: proved
proof: {}
