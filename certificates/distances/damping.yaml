certificate: 1
statement:
  claim: (and (<= (/ 3 5) (distance Damp I)) (< (distance Damp I) 0.600001))
  define:
    Damp: (channel (matrix (1 0) (0 (sqrt (/ 7 10)))) (matrix (0 (sqrt (/ 3 10))) (0 0)))
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (above (<= (/ 3 5) (distance Damp I))): (exact () (sparse 2 1 (1 0 1)) ((() (sparse 2 2 (0 0 1)
        (1 1 -1)))))
      (below (< (distance Damp I) 0.600001) ()): (split (59 0) ((() (((entries 10 (0 167725355290157 0)
        (3 -286065437490 0)) (entries 11 (1 -154170194117667 0))) ((entries 11 (0 -83862677645075 0) (3
        -154170260467569 0)))))) ())
