certificate: 1
statement:
  claim: (deterministic euler_not_adaptive)
  parameters:
    alpha: angle
    beta: angle
    gamma: angle
  programs:
    euler_not_adaptive: (pattern (inputs 1) (outputs ascending) (E 1 2) (E 2 3) (E 3 4) (E 4 5) (M 1 XY
      (- gamma) () ()) (M 2 XY (- beta) () ()) (M 3 XY (- alpha) (2) (1)) (M 4 XY 0 (3) (2)) (X 5 (4))
      (Z 5 (3)))
verdict: refuted
proof:
  at:
    point:
      alpha: '0'
      beta: (* 1/2 pi)
      gamma: '0'
    counterexample:
      goal: (rank ())
