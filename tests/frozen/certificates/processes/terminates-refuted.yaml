certificate: 1
statement:
  claim: (terminates trap)
  programs:
    trap: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* |1> <1|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (ends ())
      input: (sparse 2 1 (1 0 1))
      test: (sparse 2 1 (1 0 1))
    loops:
      ((start trap ()) ends s): (sparse 2 2 (0 0 1))
