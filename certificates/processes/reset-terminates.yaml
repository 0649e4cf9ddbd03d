certificate: 1
statement:
  claim: (terminates reset)
  programs:
    reset: (process (initial i) (final f) (i (f (* |0> <0|)) (q (* |1> <1|))) (q (i (* |+> <+|) (* |->
      <-|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start reset ()) ends i): (sparse 2 2 (0 0 1) (1 1 5))
      ((start reset ()) ends q): (sparse 2 2 (0 0 4) (1 1 4))
