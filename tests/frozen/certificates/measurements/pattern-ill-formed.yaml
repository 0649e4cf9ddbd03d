certificate: 1
statement:
  claim: (wellformed late)
  programs:
    late: (pattern (inputs 1) (outputs ascending) (M 1 XY 0 () ()) (X 1 (1)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
