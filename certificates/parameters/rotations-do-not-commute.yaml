certificate: 1
statement:
  claim: (== (channel (* (Rz alpha) (Rx beta))) (* (Rx beta) (Rz alpha)))
  parameters:
    alpha: angle
    beta: angle
verdict: refuted
proof:
  at:
    point:
      alpha: (* 1/2 pi)
      beta: (* 1/2 pi)
    counterexample:
      goal: (maps () ())
      input: (sparse 2 1 (0 0 1))
      test: (sparse 2 1 (0 0 1) (1 0 1))
