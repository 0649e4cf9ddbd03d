certificate: 1
statement:
  claim: (== turn I)
  programs:
    turn: (qasm (qubits q) (variables) (inputs q) (outputs q) (ry 0.3 q))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps ())
    method: enclosures
    offers:
      (differ ((== turn I) ())): ((ket 0 2) (149 0) () (entries 149 (0 1 0)))
