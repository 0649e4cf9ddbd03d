certificate: 1
statement:
  claim: (<= copied wire)
  programs:
    copied: (qasm (qubits q a) (variables) (inputs q) (outputs q) (cx q a))
    wire: (qasm (qubits q) (variables) (inputs q) (outputs q) (h q))
verdict: refuted
proof:
  at:
    counterexample:
      goal: channels
    method: paths
    offers:
      different: ((input 0) ((left 1) (forget 2) (right 1) (join) (sum 2 1) (close) (finish)) right ())
