certificate: 1
statement:
  claim: (wellformed linear_unused)
  programs:
    linear_unused: (vantonder (app (lam (linear) (bind (x) (|0>))) (app H (|0>))) 0)
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
