certificate: 1
statement:
  claim: (== copied mixed)
  programs:
    copied: (qasm (qubits q a) (variables) (inputs q) (outputs q) (cx q a))
    mixed: (qasm (qubits q a) (variables) (inputs q) (outputs q) (h a) (cz a q))
verdict: proved
proof:
  everywhere:
    method: paths
    offers:
      (equal (goal channels)): (overlaps ((right 1) (left 1) (right 1) (join) (sum 3) (rephase) (close)
        (sum 6 2) (sum 5) (sum 4 3) (sum 1) (finish)) ((left 1) (right 1) (join) (sum 2) (rephase) (close)
        (sum 4 1) (sum 3) (sum 2) (finish)) ((left 1) (right 1) (left 1) (right 1) (join) (sum 4) (sum
        1 2) (rephase) (close) (sum 7 1) (sum 3) (sum 2) (finish)))
