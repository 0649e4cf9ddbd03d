certificate: 1
statement:
  claim: (== controlled_half_turn CZ)
  programs:
    controlled_half_turn: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1])
      (crz pi q[0] q[1]))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 4 1 (0 0 1) (2 0 1))
      test: (sparse 4 1 (0 0 1) (2 0 1))
