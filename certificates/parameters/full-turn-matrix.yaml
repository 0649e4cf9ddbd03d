certificate: 1
statement:
  claim: (== (Rz (+ alpha (* 2 pi))) (Rz alpha))
  parameters:
    alpha: angle
verdict: refuted
proof:
  at:
    point:
      alpha: '0'
    counterexample:
      goal: (values ())
      input: (sparse 2 1 (0 0 1))
      test: (sparse 2 1 (0 0 1))
