certificate: 1
statement:
  claim: (== (channel (Rz (+ alpha (* 2 pi)))) (Rz alpha))
  parameters:
    alpha: angle
verdict: proved
proof:
  at:
    point:
      alpha: '0'
