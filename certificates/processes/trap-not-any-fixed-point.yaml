certificate: 1
statement:
  claim: (== trap (channel (* |0> <0|) (* |1> <1|)))
  programs:
    trap: (process (initial q) (final f) (q (f (* |0> <0|)) (q (* |1> <1|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 2 1 (1 0 1))
      test: (sparse 2 1 (1 0 1))
    loops:
      ((start trap ()) (map ()) q): (sparse 4 4 (0 0 1))
