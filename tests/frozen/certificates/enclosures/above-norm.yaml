certificate: 1
statement:
  claim: (>= (distance I I) 0)
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (above (<= 0 (distance I I))): (norm)
