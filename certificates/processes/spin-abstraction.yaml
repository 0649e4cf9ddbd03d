certificate: 1
statement:
  claim: (exact_abstraction spin (= depth 6))
  define:
    R: (matrix ((/ 3 5) (/ (- 4) 5)) ((/ 4 5) (/ 3 5)))
  programs:
    spin: (process (initial q) (final f) (q (f (/ I (sqrt 2))) (q (/ R (sqrt 2)))))
verdict: proved
proof: {}
