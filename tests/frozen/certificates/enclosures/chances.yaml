certificate: 1
statement:
  claim: (< (prob (then turn <1|) (= input |0>)) 0.03)
  programs:
    turn: (qasm (qubits q) (variables) (inputs q) (outputs q) (ry 0.3 q))
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (chances ((< (prob (then turn <1|) (= input |0>)) 0.03) ())): (149 0)
