certificate: 1
statement:
  claim: (and (<= (sqrt 2) (distance I S)) (<= (distance I S) (sqrt 2)))
verdict: proved
proof:
  everywhere:
    method: enclosures
    precision: '64'
    positive:
      (((above (<= (sqrt 2) (distance I S))) ()) above): (factors (sparse 2 1 (0 0 1) (1 0 (exp (* i pi
        3/4)))) (1))
      (((above (<= (sqrt 2) (distance I S))) ()) below): (factors (sparse 2 1 (0 0 1) (1 0 (* -1 (exp
        (* i pi 3/4))))) (1))
      (((below (<= (distance I S) (sqrt 2)) ()) ()) above): (factors (sparse 4 1 (0 0 1) (3 0 (exp (*
        i pi 3/4)))) ((* 1 (sqrt 2))))
      (((below (<= (distance I S) (sqrt 2)) ()) ()) below): (factors (sparse 4 1 (0 0 1) (3 0 (* -1 (exp
        (* i pi 3/4))))) ((* 1 (sqrt 2))))
    offers:
      (above (<= (sqrt 2) (distance I S))): (exact () (sparse 2 1 (0 0 1) (1 0 1)) ((() (sparse 2 2 (0
        1 (exp (* i pi 1/4))) (1 0 (* -1 (exp (* i pi 3/4))))))))
      (below (<= (distance I S) (sqrt 2)) ()): (exact ((() (sparse 4 4 (0 0 (* 1 (sqrt 2))) (3 3 (* 1
        (sqrt 2)))))))
