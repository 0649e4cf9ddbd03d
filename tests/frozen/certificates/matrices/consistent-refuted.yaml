certificate: 1
statement:
  claim: (consistent |+> (= ask (list (measurement (* |0> <0|) (* |1> <1|)) (measurement (* |+> <+|) (*
    |-> <-|)))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (histories (0 0) (1 0))
