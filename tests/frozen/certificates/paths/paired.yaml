certificate: 1
statement:
  claim: (== copied copied)
  programs:
    copied: (qasm (qubits q a) (variables) (inputs q) (outputs q) (cx q a))
verdict: proved
proof:
  everywhere:
    method: paths
    offers:
      (equal (goal channels)): (unit ((left 1) (right 1) (join) (sum 2) (pair 2 3) (sum 2) (rephase) (close)
        (sum 1) (finish)))
