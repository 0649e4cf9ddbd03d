certificate: 1
statement:
  claim: (<= (distance (Rz theta) (Phase theta)) 0)
  parameters:
    theta: angle
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (below (<= (distance (Rz theta) (Phase theta)) 0) ()): (equal)
  at:
    point:
      theta: '0'
