certificate: 1
statement:
  claim: (exact_abstraction teleport)
  programs:
    teleport: (pattern (inputs 1) (outputs ascending) (N 2) (N 3) (E 1 2) (E 2 3) (M 1 XY 0 () ()) (M
      2 XY 0 () ()) (Z 3 (1)) (X 3 (2)))
verdict: proved
proof: {}
