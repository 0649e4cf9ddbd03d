certificate: 1
statement:
  claim: (== rounded T)
  programs:
    rounded: (qasm (qubits q[0]) (variables) (inputs q[0]) (outputs q[0]) (rz 0.7853981633974483 q[0]))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 2 1 (0 0 1) (1 0 1))
      test: (sparse 2 1 (0 0 1) (1 0 1))
    precision: '128'
