certificate: 1
statement:
  claim: (normalised either)
  programs:
    either: (process (initial a b) (final f) (a (f I)) (b (f (* |0> <0|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (complete b)
      input: (sparse 2 1 (1 0 1))
      test: (sparse 2 1 (1 0 1))
