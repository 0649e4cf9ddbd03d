certificate: 1
statement:
  claim: (deterministic dephase)
  define:
    dephase: (channel (* |0> <0|) (* |1> <1|))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (rank ())
