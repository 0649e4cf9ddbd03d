certificate: 1
statement:
  claim: (<= (distance faint_coupling faint_local) 1e-9)
  programs:
    faint_coupling: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (cz q[0]
      q[1]) (rx 0.00000000002 q[0]) (cz q[0] q[1]))
    faint_local: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (rx 0.00000000002
      q[0]))
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (below (<= (distance faint_coupling faint_local) 1e-9) ()): (split (89 0) () ())
