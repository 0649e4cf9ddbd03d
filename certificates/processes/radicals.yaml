certificate: 1
statement:
  claim: (== (* (sqrt 2) (sqrt 3)) (sqrt 6))
verdict: proved
proof: {}
