certificate: 1
statement:
  claim: (<= (distance I X) 2.001)
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (below (<= (distance I X) 2.001) ()): (split (60 0) ((() (((mix 60 (0 1 0))) ((mix 60 (1 1 0))))))
        ())
