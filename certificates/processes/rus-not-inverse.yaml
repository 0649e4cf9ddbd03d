certificate: 1
statement:
  claim: (== rus (dagger V3))
  define:
    V3: (/ (+ I (* 2 i Z)) (sqrt 5))
  programs:
    rus: (process (initial try) (final done) (try (done (* (sqrt (/ 5 8)) V3)) (try (/ I (sqrt 8)) (/
      I (sqrt 8)) (/ I (sqrt 8)))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 2 1 (0 0 1) (1 0 1))
      test: (sparse 2 1 (0 0 1) (1 0 i))
    loops:
      ((start rus ()) (map ()) try): (sparse 4 4 (0 0 8/5) (0 3 (+ -24/25 (* -32/25 i))) (3 0 (+ -24/25
        (* 32/25 i))) (3 3 8/5))
