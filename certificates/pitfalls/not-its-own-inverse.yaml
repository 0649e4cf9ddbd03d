certificate: 1
statement:
  claim: (== turn turn_inverse)
  programs:
    turn: (qasm (qubits q[0]) (variables) (inputs q[0]) (outputs q[0]) (u (/ pi 3) (/ pi 5) (/ pi 2) q[0]))
    turn_inverse: (qasm (qubits q[0]) (variables) (inputs q[0]) (outputs q[0]) (u (/ (* -1 pi) 3) (/ (*
      -1 pi) 2) (/ (* -1 pi) 5) q[0]))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () ())
      input: (sparse 2 1 (0 0 1))
      test: (sparse 2 1 (0 0 1) (1 0 1))
    precision: '64'
