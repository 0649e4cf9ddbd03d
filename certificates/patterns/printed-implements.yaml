certificate: 1
statement:
  claim: (== printed (* (kron I T) CX (kron H I)))
  programs:
    printed: (pattern (inputs 0 1) (outputs 2 6) (N 2) (E 0 2) (M 0 XY 0 () ()) (N 3) (E 1 3) (M 1 XY
      0 () ()) (N 4) (E 3 4) (E 3 2) (M 3 XY 0 (1) (0)) (N 5) (E 4 5) (M 4 XY (/ (* 7 pi) 4) (3) (1))
      (N 6) (E 5 6) (M 5 XY 0 (4) (3)) (Z 2 (1)) (X 2 (0)) (Z 6 (4)) (X 6 (5)))
verdict: proved
proof: {}
