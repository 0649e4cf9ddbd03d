certificate: 1
statement:
  claim: (== (decoherence |+> (list (* |0> <0|) (* |+> <+|)) (list (* |1> <1|) (* |+> <+|))) (/ 1 4))
verdict: proved
proof: {}
