certificate: 1
statement:
  claim: (terminates nudge)
  parameters:
    theta: angle
  programs:
    nudge: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* (Ry theta) |1> <1|))))
verdict: refuted
proof:
  at:
    point:
      theta: '0'
    counterexample:
      goal: (ends ())
      input: (sparse 2 1 (1 0 1))
      test: (sparse 2 1 (1 0 1))
    loops:
      ((start nudge ()) ends s): (sparse 2 2 (0 0 1))
