certificate: 1
statement:
  claim: (measurement_only rus)
  define:
    V3: (/ (+ I (* 2 i Z)) (sqrt 5))
  programs:
    rus: (process (initial try) (final done) (try (done (* (sqrt (/ 5 8)) V3)) (try (/ I (sqrt 8)) (/
      I (sqrt 8)) (/ I (sqrt 8)))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (projector try 0)
      input: (sparse 2 1 (0 0 1))
      test: (sparse 2 1 (0 0 1))
    precision: '64'
