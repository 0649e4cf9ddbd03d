certificate: 1
statement:
  claim: (>= (distance I X) 2)
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (above (<= 2 (distance I X))): (exact () (sparse 2 1 (0 0 1)) ((() (sparse 2 2 (0 0 1) (1 1 -1)))))
