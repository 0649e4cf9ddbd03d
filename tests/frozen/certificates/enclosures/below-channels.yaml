certificate: 1
statement:
  claim: (<= (distance I X) 2)
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (below (<= (distance I X) 2) ()): (channels)
