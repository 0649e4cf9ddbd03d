certificate: 1
statement:
  claim: (== snapped T)
  programs:
    snapped: (qasm (qubits q[0]) (variables) (inputs q[0]) (outputs q[0]) (rz (/ pi 4) q[0]))
verdict: proved
proof: {}
