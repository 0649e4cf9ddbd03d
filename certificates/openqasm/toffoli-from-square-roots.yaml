certificate: 1
statement:
  claim: (== toffoli_from_roots CCX)
  programs:
    toffoli_from_roots: (qasm (qubits q[0] q[1] q[2]) (variables) (inputs q[0] q[1] q[2]) (outputs q[0]
      q[1] q[2]) (ch q[1] q[2]) (cp (/ pi 2) q[1] q[2]) (ch q[1] q[2]) (cx q[0] q[1]) (ch q[1] q[2]) (cp
      (/ (* -1 pi) 2) q[1] q[2]) (ch q[1] q[2]) (cx q[0] q[1]) (ch q[0] q[2]) (cp (/ pi 2) q[0] q[2])
      (ch q[0] q[2]))
verdict: proved
proof: {}
