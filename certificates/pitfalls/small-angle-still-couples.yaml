certificate: 1
statement:
  claim: (== faint_coupling faint_local)
  programs:
    faint_coupling: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (cz q[0]
      q[1]) (rx 0.00000000002 q[0]) (cz q[0] q[1]))
    faint_local: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (rx 0.00000000002
      q[0]))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 4 1 (1 0 1))
      test: (sparse 4 1 (1 0 1) (3 0 i))
    precision: '128'
