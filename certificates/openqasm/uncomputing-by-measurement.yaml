certificate: 1
statement:
  claim: (== cz_through_an_ancilla CZ)
  programs:
    cz_through_an_ancilla: (qasm (qubits q[0] q[1] both[0]) (variables seen[0]) (inputs q[0] q[1]) (outputs
      q[0] q[1]) (cz q[0] both[0]) (ccx q[0] q[1] both[0]) (cs q[0] q[1]) (sdg both[0]) (h both[0]) (measure
      both[0] seen[0]) (if (== (bits seen[0]) 0) ((cz q[0] q[1])) ()))
verdict: proved
proof: {}
