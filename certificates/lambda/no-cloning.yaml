certificate: 1
statement:
  claim: (wellformed clone)
  programs:
    clone: (lambda (lam (bind (q) (pair q q)) qbit))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
