certificate: 1
statement:
  claim: (wellformed replicable_qubit)
  programs:
    replicable_qubit: (lambda (lam (bind (q) (pair q q)) (! qbit)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
