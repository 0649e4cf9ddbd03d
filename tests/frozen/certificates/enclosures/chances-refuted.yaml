certificate: 1
statement:
  claim: (== (prob (then turn <1|) (= input |0>)) 0.02)
  programs:
    turn: (qasm (qubits q) (variables) (inputs q) (outputs q) (ry 0.3 q))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (values ())
    method: enclosures
    offers:
      (chances ((== (prob (then turn <1|) (= input |0>)) 0.02) ())): (149 0)
