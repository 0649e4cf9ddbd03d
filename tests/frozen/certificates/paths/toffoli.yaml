certificate: 1
statement:
  claim: (== toffoli phases)
  programs:
    toffoli: (qasm (qubits q[0] q[1] q[2]) (variables) (inputs q[0] q[1] q[2]) (outputs q[0] q[1] q[2])
      (ccx q[0] q[1] q[2]))
    phases: (qasm (qubits q[0] q[1] q[2]) (variables) (inputs q[0] q[1] q[2]) (outputs q[0] q[1] q[2])
      (h q[2]) (cp (/ pi 2) q[1] q[2]) (cx q[0] q[1]) (cp (/ (* -1 pi) 2) q[1] q[2]) (cx q[0] q[1]) (cp
      (/ pi 2) q[0] q[2]) (h q[2]))
verdict: proved
proof:
  everywhere:
    method: paths
    offers:
      (equal (goal channels)): (unit ((right 1) (left 1) (sum 3 4) (right 4) (left 1) (right 1) (left
        1) (right 1) (sum 5 3) (join) (sum 6) (sum 5) (sum 4) (sum 3) (sum 2) (sum 1) (close) (finish)))
