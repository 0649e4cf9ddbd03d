certificate: 1
statement:
  claim: (== (prob clifford_first (= outcome (where (s0 0)))) (/ 1 2))
  programs:
    clifford_first: (pattern (inputs) (outputs ascending) (N 0) (C 0 H) (M 0 XY (/ (* 3 pi) 10) () ()))
verdict: proved
proof: {}
