certificate: 1
statement:
  claim: (== flip nudged)
  programs:
    flip: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (cx q[0] q[1]))
    nudged: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (cx q[0] q[1])
      (t q[1]))
verdict: refuted
proof:
  at:
    counterexample:
      goal: channels
    method: paths
    precision: '64'
    offers:
      different: ((input 1 +) ((right 3) (left 3) (right 1) (join) (sum 4 1) (sum 3) (close) (expand)
        (finish 2)) left ())
