certificate: 1
statement:
  claim: (<= (distance Depolarise I) (/ 1 2))
  define:
    Depolarise: (channel (* (sqrt (/ 7 10)) I) (* (sqrt (/ 1 10)) X) (* (sqrt (/ 1 10)) Y) (* (sqrt (/
      1 10)) Z))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (distance)
    method: enclosures
    offers:
      (above (<= (distance Depolarise I) (/ 1 2))): (tests () (sparse 2 2 (0 0 1) (1 1 1)) (59 0) ((()
        (((entries 11 (0 -199032864766430 0) (3 199032864766430 0)) (entries 12 (2 140737488355328 0))
        (entries 12 (1 140737488355328 0))) ((entries 11 (0 199032864766430 0) (3 199032864766430 0)))))))
