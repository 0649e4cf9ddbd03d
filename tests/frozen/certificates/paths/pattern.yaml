certificate: 1
statement:
  claim: (== j wire)
  programs:
    wire: (qasm (qubits q) (variables) (inputs q) (outputs q) (h q))
    j: (pattern (inputs 1) (outputs ascending) (N 2) (E 1 2) (M 1 XY 0 () ()) (X 2 (1)))
verdict: proved
proof:
  everywhere:
    method: paths
    offers:
      (equal (goal channels)): (unit ((left 5) (change 2 8) (forget 0) (right 1) (sum 1 2) (join) (sum
        3) (sum 1) (close) (finish)))
