certificate: 1
statement:
  claim: (<= (distance I S) (sqrt 2))
verdict: proved
proof:
  everywhere:
    method: enclosures
    precision: '64'
    positive:
      (((below (<= (distance I S) (sqrt 2)) ()) ()) above): (factors (sparse 4 1 (0 0 1) (3 0 (exp (*
        i pi 3/4)))) ((* 1 (sqrt 2))))
      (((below (<= (distance I S) (sqrt 2)) ()) ()) below): (factors (sparse 4 1 (0 0 1) (3 0 (* -1 (exp
        (* i pi 3/4))))) ((* 1 (sqrt 2))))
    offers:
      (below (<= (distance I S) (sqrt 2)) ()): (exact ((() (sparse 4 4 (0 0 (* 1 (sqrt 2))) (3 3 (* 1
        (sqrt 2)))))))
