certificate: 1
statement:
  claim: (wellformed unitary)
  parameters:
    alpha: angle
    beta: angle
    gamma: angle
    delta: angle
  define:
    U: (* (exp (* i delta)) (Rz alpha) (Ry beta) (Rz gamma))
  programs:
    unitary: (process (initial i) (final f) (i (f U)))
verdict: proved
proof:
  at:
    point:
      alpha: '0'
      beta: '0'
      gamma: '0'
      delta: '0'
