certificate: 1
statement:
  claim: (== (cos (/ pi 5)) (/ (+ 1 (sqrt 5)) 4))
verdict: proved
proof: {}
