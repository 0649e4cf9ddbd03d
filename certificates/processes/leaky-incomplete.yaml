certificate: 1
statement:
  claim: (normalised leaky)
  programs:
    leaky: (process (initial s) (final f) (s (f (* |0> <0|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (complete s)
      input: (sparse 2 1 (1 0 1))
      test: (sparse 2 1 (1 0 1))
