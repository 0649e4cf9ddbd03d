certificate: 1
statement:
  claim: (== tiny_turn I)
  programs:
    tiny_turn: (qasm (qubits q[0]) (variables) (inputs q[0]) (outputs q[0]) (rz (/ pi 1099511627776) q[0]))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 2 1 (0 0 1) (1 0 1))
      test: (sparse 2 1 (0 0 1) (1 0 1))
    precision: '128'
