certificate: 1
statement:
  claim: (wellformed linear_copy)
  programs:
    linear_copy: (vantonder (app (lam (linear) (bind (x) (app x x))) (app (M 1) (value (/ (+ |0> |1>)
      (sqrt 2))))) 0)
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
