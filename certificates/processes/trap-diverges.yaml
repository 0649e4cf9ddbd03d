certificate: 1
statement:
  claim: (terminates trap)
  programs:
    trap: (process (initial q) (final f) (q (f (* |0> <0|)) (q (* |1> <1|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (ends ())
      input: (sparse 2 1 (1 0 1))
      test: (sparse 2 1 (1 0 1))
    loops:
      ((start trap ()) ends q): (sparse 2 2 (0 0 1))
