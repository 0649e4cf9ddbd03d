certificate: 1
statement:
  claim: (== (decoherence (* |+> <+|) (list (* |0> <0|) (* |+> <+|)) (list (* |1> <1|) (* |+> <+|))) (/
    1 4))
verdict: proved
proof:
  everywhere:
    positive:
      (input (* |+> <+|)): (factors (sparse 2 1 (0 0 1) (1 0 1)) (1/2))
