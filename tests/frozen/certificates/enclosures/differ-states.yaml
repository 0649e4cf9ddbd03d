certificate: 1
statement:
  claim: (== (state turn (= input |0>)) (* |0> <0|))
  programs:
    turn: (qasm (qubits q) (variables) (inputs q) (outputs q) (ry 0.3 q))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps ())
    method: enclosures
    offers:
      (differ ((== (state turn (= input |0>)) (* |0> <0|)) ())): ((ket 0 1) (149 0) () (entries 149 (0
        1 0)))
