certificate: 1
statement:
  claim: (== (sin 0.3) (* 2 (sin 0.15) (cos 0.15)))
verdict: proved
proof: {}
