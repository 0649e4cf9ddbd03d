certificate: 1
statement:
  claim: (== turn (eye 4))
  parameters:
    a: angle
  programs:
    turn: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (crz (* -1 a) q[0]
      q[1]))
verdict: refuted
proof:
  at:
    point:
      a: (* 1/2 pi)
    counterexample:
      goal: (maps () ())
      input: (sparse 4 1 (0 0 1) (2 0 1))
      test: (sparse 4 1 (0 0 1) (2 0 1))
    precision: '64'
