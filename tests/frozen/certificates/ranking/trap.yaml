certificate: 1
statement:
  claim: (terminates trap)
  programs:
    trap: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* |1> <1|))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (ends ())
    method: ranking
    offers:
      (heads (start trap ()) ()): (s)
      (failure (start trap ()) (terminates trap)): (trap ((sparse 2 2 (1 1 1)) ((sparse 2 2 (1 1 1)))))
