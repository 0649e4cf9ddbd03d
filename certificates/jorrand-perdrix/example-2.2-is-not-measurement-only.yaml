certificate: 1
statement:
  claim: (measurement_only unitary)
  parameters:
    alpha: angle
    beta: angle
    gamma: angle
    delta: angle
  define:
    U: (* (exp (* i delta)) (Rz alpha) (Ry beta) (Rz gamma))
  programs:
    unitary: (process (initial i) (final f) (i (f U)))
verdict: refuted
proof:
  at:
    point:
      alpha: (* 1/2 pi)
      beta: '0'
      gamma: '0'
      delta: '0'
    counterexample:
      goal: (projector i 0)
      input: (sparse 2 1 (0 0 1))
      test: (sparse 2 1 (0 0 1))
    precision: '64'
