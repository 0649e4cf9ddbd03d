certificate: 1
statement:
  claim: (== reset (channel (* |0> <0|) (* |0> <1|)))
  programs:
    reset: (process (initial i) (final f) (i (f (* |0> <0|)) (q (* |1> <1|))) (q (i (* |+> <+|) (* |->
      <-|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start reset ()) (map ()) i): (sparse 4 4 (0 0 1) (1 1 5))
      ((start reset ()) (map ()) q): (sparse 4 4 (0 0 4) (1 1 4))
