certificate: 1
statement:
  claim: (== look kicked)
  programs:
    look: (qasm (qubits q) (variables c) (inputs q) (outputs q c) (measure q c))
    kicked: (qasm (qubits q) (variables c) (inputs q) (outputs q c) (t q) (measure q c))
verdict: proved
proof:
  everywhere:
    method: paths
    offers:
      (equal (goal channels)): (unit ((right 1) (left 1) (right 1) (join) (sum 3) (sum 2) (rephase) (close)
        (sum 1) (finish)))
