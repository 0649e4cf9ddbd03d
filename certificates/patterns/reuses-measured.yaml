certificate: 1
statement:
  claim: (wellformed reuses_measured)
  programs:
    reuses_measured: (pattern (inputs 1) (outputs ascending) (M 1 XY 0 () ()) (E 1 2))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
