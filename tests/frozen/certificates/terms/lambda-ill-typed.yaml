certificate: 1
statement:
  claim: (wellformed cloning)
  programs:
    cloning: (lambda (lam (bind (q) (pair q q)) qbit))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
