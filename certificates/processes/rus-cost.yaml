certificate: 1
statement:
  claim: (== (steps rus) (/ 8 5))
  define:
    V3: (/ (+ I (* 2 i Z)) (sqrt 5))
  programs:
    rus: (process (initial try) (final done) (try (done (* (sqrt (/ 5 8)) V3)) (try (/ I (sqrt 8)) (/
      I (sqrt 8)) (/ I (sqrt 8)))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start rus ()) ends try): (sparse 2 2 (0 0 8/5) (1 1 8/5))
      ((start rus ()) cost try): (sparse 2 2 (0 0 64/25) (1 1 64/25))
