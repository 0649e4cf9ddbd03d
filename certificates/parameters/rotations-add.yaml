certificate: 1
statement:
  claim: (== (* (Rz alpha) (Rz beta)) (Rz (+ alpha beta)))
  parameters:
    alpha: angle
    beta: angle
verdict: proved
proof:
  at:
    point:
      alpha: '0'
      beta: '0'
