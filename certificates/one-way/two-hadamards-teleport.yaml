certificate: 1
statement:
  claim: (== (then hadamard hadamard) teleportation)
  programs:
    hadamard: (pattern (inputs 1) (outputs ascending) (E 1 2) (M 1 XY 0 () ()) (X 2 (1)))
    teleportation: (pattern (inputs 1) (outputs ascending) (E 1 2) (E 2 3) (M 1 XY 0 () ()) (M 2 XY 0
      () ()) (Z 3 (1)) (X 3 (2)))
verdict: proved
proof: {}
