certificate: 1
statement:
  claim: (== flip turned)
  programs:
    flip: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (cx q[0] q[1]))
    turned: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (h q[0]) (h q[1])
      (cx q[1] q[0]) (h q[0]) (h q[1]))
verdict: proved
proof:
  everywhere:
    method: paths
    offers:
      (equal (goal channels)): (unit ((right 3) (change 3 10) (right 1) (sum 3 5) (left 1) (change 2 2)
        (right 1) (sum 4 2) (join) (sum 4) (sum 3) (sum 2) (sum 1) (close) (finish)))
