certificate: 1
statement:
  claim: (consistent (* |+> <+|) (= ask (list MZ MX)))
  define:
    MZ: (measurement (* |0> <0|) (* |1> <1|))
    MX: (measurement (* |+> <+|) (* |-> <-|))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (histories (0 0) (1 0))
    positive:
      (input (* |+> <+|)): (factors (sparse 2 1 (0 0 1) (1 0 1)) (1/2))
