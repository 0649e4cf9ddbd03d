certificate: 1
statement:
  claim: (> (distance turn I) 0.29)
  programs:
    turn: (qasm (qubits q) (variables) (inputs q) (outputs q) (ry 0.3 q))
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (above (< 0.29 (distance turn I))): (tests () (ket 0 2) (59 0) ((() (((entries 11 (0 183559872887320
        0) (1 213386821476528 0))) ((entries 11 (0 -213386821476528 0) (1 183559872887320 0)))))))
