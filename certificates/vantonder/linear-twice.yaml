certificate: 1
statement:
  claim: (wellformed linear_twice)
  programs:
    linear_twice: (vantonder (app (lam (linear) (bind (x) (pair x x))) (app (M 1) (value |+>))) 0)
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
