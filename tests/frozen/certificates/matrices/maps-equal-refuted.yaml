certificate: 1
statement:
  claim: (== dephase I)
  define:
    dephase: (channel (* |0> <0|) (* |1> <1|))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 2 1 (0 0 1) (1 0 1))
      test: (sparse 2 1 (0 0 1) (1 0 1))
