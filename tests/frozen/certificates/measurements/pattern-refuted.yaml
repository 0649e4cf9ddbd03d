certificate: 1
statement:
  claim: (deterministic bare)
  programs:
    bare: (pattern (inputs 1) (outputs ascending) (E 1 2) (M 1 XY 0 () ()))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (rank ())
