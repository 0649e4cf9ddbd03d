certificate: 1
statement:
  claim: (consistent |0> (= ask (list (measurement (* |0> <0|) (* |1> <1|)) (measurement (* |+> <+|) (*
    |-> <-|)))))
verdict: proved
proof: {}
