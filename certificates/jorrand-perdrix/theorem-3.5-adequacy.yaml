certificate: 1
statement:
  claim: (adequate either)
  programs:
    either: (process (initial i q) (final f) (i (f (* |0> <0|)) (q (* |1> <1|))) (q (i (* |+> <+|) (*
      |-> <-|))))
verdict: proved
proof: {}
