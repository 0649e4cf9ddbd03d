certificate: 1
statement:
  claim: (measurement_only reset)
  programs:
    reset: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* H |1> <1|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (projector s 1)
      input: (sparse 2 1 (1 0 1))
      test: (sparse 2 1 (1 0 1))
    precision: '64'
