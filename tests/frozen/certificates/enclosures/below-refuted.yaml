certificate: 1
statement:
  claim: (<= (distance turn I) 0.29)
  programs:
    turn: (qasm (qubits q) (variables) (inputs q) (outputs q) (ry 0.3 q))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (distance)
    method: enclosures
    offers:
      (above (<= (distance turn I) 0.29)): (tests () (ket 0 2) (59 0) ((() (((entries 11 (0 183559872887320
        0) (1 213386821476528 0))) ((entries 11 (0 -213386821476528 0) (1 183559872887320 0)))))))
