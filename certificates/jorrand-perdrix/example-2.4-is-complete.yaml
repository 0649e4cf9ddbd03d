certificate: 1
statement:
  claim: (normalised reset)
  programs:
    reset: (process (initial i) (final f) (i (f (* |0> <0|)) (q (* |1> <1|))) (q (i (* |+> <+|) (* |->
      <-|))))
verdict: proved
proof: {}
