certificate: 1
statement:
  claim: (wellformed early_signal)
  programs:
    early_signal: (pattern (inputs 1) (outputs ascending) (E 1 2) (X 2 (1)) (M 1 XY 0 () ()))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
