certificate: 1
statement:
  claim: (<= (steps reset) (/ 49 10))
  programs:
    reset: (process (initial i) (final f) (i (f (* |0> <0|)) (q (* |1> <1|))) (q (i (* |+> <+|) (* |->
      <-|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (values ())
      state: (sparse 2 1 (1 0 1))
    loops:
      ((start reset ()) ends i): (sparse 2 2 (0 0 1) (1 1 5))
      ((start reset ()) ends q): (sparse 2 2 (0 0 4) (1 1 4))
      ((start reset ()) cost i): (sparse 2 2 (0 0 1) (1 1 19))
      ((start reset ()) cost q): (sparse 2 2 (0 0 14) (1 1 14))
