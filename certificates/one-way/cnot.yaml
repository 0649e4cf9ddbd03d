certificate: 1
statement:
  claim: (== cnot CX)
  programs:
    cnot: (pattern (inputs 1 2) (outputs 1 4) (E 1 3) (E 2 3) (E 3 4) (M 2 XY 0 () ()) (M 3 XY 0 () ())
      (Z 1 (2)) (Z 4 (2)) (X 4 (3)))
verdict: proved
proof: {}
