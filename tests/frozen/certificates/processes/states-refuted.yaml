certificate: 1
statement:
  claim: (< (steps reset) 3)
  programs:
    reset: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* H |1> <1|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (values ())
      state: (sparse 2 1 (1 0 1))
    loops:
      ((start reset ()) ends s): (sparse 2 2 (0 0 1) (1 1 3))
      ((start reset ()) cost s): (sparse 2 2 (0 0 1) (1 1 7))
