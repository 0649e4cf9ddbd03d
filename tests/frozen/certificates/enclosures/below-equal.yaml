certificate: 1
statement:
  claim: (<= (distance I (- I)) 0)
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (below (<= (distance I (- I)) 0) ()): (equal)
