certificate: 1
statement:
  claim: (wellformed linear_under_bang)
  programs:
    linear_under_bang: (vantonder (lam (linear) (bind (x) (! x))) 0)
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
