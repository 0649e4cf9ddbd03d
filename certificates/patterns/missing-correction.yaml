certificate: 1
statement:
  claim: (deterministic teleport_without_z)
  programs:
    teleport_without_z: (pattern (inputs 1) (outputs ascending) (E 1 2) (E 2 3) (M 1 XY 0 () ()) (M 2
      XY 0 () ()) (X 3 (2)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (rank ())
