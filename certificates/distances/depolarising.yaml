certificate: 1
statement:
  claim: (and (<= (/ 3 5) (distance Depolarise I)) (<= (distance Depolarise I) (/ 3 5)))
  define:
    Depolarise: (channel (* (sqrt (/ 7 10)) I) (* (sqrt (/ 1 10)) X) (* (sqrt (/ 1 10)) Y) (* (sqrt (/
      1 10)) Z))
verdict: proved
proof:
  everywhere:
    method: enclosures
    positive:
      (((above (<= (/ 3 5) (distance Depolarise I))) ()) above): (factors (sparse 4 1 (0 0 1) (3 0 1))
        (1))
      (((above (<= (/ 3 5) (distance Depolarise I))) ()) below): (factors (sparse 4 3 (0 0 1) (1 1 1)
        (2 2 1) (3 0 -1)) (1 2 2))
      (((below (<= (distance Depolarise I) (/ 3 5)) ()) ()) above): (factors (sparse 4 1 (0 0 1) (3 0
        1)) (3/5))
      (((below (<= (distance Depolarise I) (/ 3 5)) ()) ()) below): (factors (sparse 4 3 (0 0 1) (1 1
        1) (2 2 1) (3 0 -1)) (1/5 2/5 2/5))
    offers:
      (above (<= (/ 3 5) (distance Depolarise I))): (exact () (sparse 2 2 (0 0 1) (1 1 1)) ((() (sparse
        4 4 (0 3 -1) (1 1 1) (2 2 1) (3 0 -1)))))
      (below (<= (distance Depolarise I) (/ 3 5)) ()): (exact ((() (sparse 4 4 (0 0 2/5) (0 3 1/5) (1
        1 1/5) (2 2 1/5) (3 0 1/5) (3 3 2/5)))))
