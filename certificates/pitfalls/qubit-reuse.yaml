certificate: 1
statement:
  claim: (== three_qubits one_qubit_reused)
  programs:
    three_qubits: (qasm (qubits q[0] q[1] q[2]) (variables c[0] c[1] c[2]) (inputs) (outputs c[0] c[1]
      c[2]) (ry (/ pi 3) q[0]) (cx q[0] q[1]) (ch q[1] q[2]) (measure q[0] c[0]) (measure q[1] c[1]) (measure
      q[2] c[2]))
    one_qubit_reused: (qasm (qubits q[0] q[1]) (variables c[0] c[1] c[2]) (inputs) (outputs c[0] c[1]
      c[2]) (ry (/ pi 3) q[0]) (cx q[0] q[1]) (measure q[0] c[0]) (reset q[0]) (ch q[1] q[0]) (measure
      q[1] c[1]) (measure q[0] c[2]))
verdict: proved
proof: {}
