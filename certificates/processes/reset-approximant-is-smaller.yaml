certificate: 1
statement:
  claim: (<= reset (approx reset 40))
  programs:
    reset: (process (initial i) (final f) (i (f (* |0> <0|)) (q (* |1> <1|))) (q (i (* |+> <+|) (* |->
      <-|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 2 1 (1 0 1))
      test: (sparse 2 1 (0 0 1))
    loops:
      ((start reset ()) (map ()) i): (sparse 4 4 (0 0 1) (1 1 5))
      ((start reset ()) (map ()) q): (sparse 4 4 (0 0 4) (1 1 4))
