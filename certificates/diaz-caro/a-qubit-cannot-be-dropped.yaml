certificate: 1
statement:
  claim: (wellformed indefinite)
  programs:
    indefinite: (vantonder (app (lam (linear) (bind (x) (|0>))) (app H (|0>))) 0)
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
