certificate: 1
statement:
  claim: (== euler (* (Rz alpha) (Rx beta) (Rz gamma)))
  parameters:
    alpha: angle
    beta: angle
    gamma: angle
  programs:
    euler: (pattern (inputs 1) (outputs ascending) (E 1 2) (E 2 3) (E 3 4) (E 4 5) (M 1 XY (- gamma) ()
      ()) (M 2 XY (- beta) (1) ()) (M 3 XY (- alpha) (2) ()) (M 4 XY 0 () ()) (X 5 (2 4)) (Z 5 (1 3)))
verdict: proved
proof:
  at:
    point:
      alpha: '0'
      beta: '0'
      gamma: '0'
