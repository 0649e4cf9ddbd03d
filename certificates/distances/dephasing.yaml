certificate: 1
statement:
  claim: (and (<= (* 2 p) (distance Dephase I)) (<= (distance Dephase I) (* 2 p)))
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  define:
    Dephase: (channel (* (sqrt (+ 1 (- p))) I) (* (sqrt p) Z))
verdict: proved
proof:
  everywhere:
    method: enclosures
    positive:
      (((above (<= (* 2 p) (distance Dephase I))) ()) above): (factors (sparse 2 1 (0 0 1) (1 0 1)) (1))
      (((above (<= (* 2 p) (distance Dephase I))) ()) below): (factors (sparse 2 1 (0 0 1) (1 0 -1)) (1))
      (((below (<= (distance Dephase I) (* 2 p)) ()) ()) above): (factors (sparse 4 1 (0 0 1) (3 0 1))
        ((* 2 (var p))))
      (((below (<= (distance Dephase I) (* 2 p)) ()) ()) below): (factors (sparse 4 1 (0 0 1) (3 0 -1))
        ((* 2 (var p))))
    offers:
      (above (<= (* 2 p) (distance Dephase I))): (exact () (sparse 2 1 (0 0 1) (1 0 1)) ((() (sparse 2
        2 (0 1 -1) (1 0 -1)))))
      (below (<= (distance Dephase I) (* 2 p)) ()): (exact ((() (sparse 4 4 (0 0 (* 2 (var p))) (3 3 (*
        2 (var p)))))))
    signs:
    - (>= (* 2 (var p)) (by (* (> 2) (>= (var p)))))
  at:
    point:
      p: '0'
