certificate: 1
statement:
  claim: (== relative_toffoli CCX)
  programs:
    relative_toffoli: (qasm (qubits q[0] q[1] q[2]) (variables) (inputs q[0] q[1] q[2]) (outputs q[0]
      q[1] q[2]) (cz q[0] q[2]) (ccx q[0] q[1] q[2]) (cs q[0] q[1]))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 8 1 (0 0 1) (5 0 1))
      test: (sparse 8 1 (0 0 1) (5 0 1))
