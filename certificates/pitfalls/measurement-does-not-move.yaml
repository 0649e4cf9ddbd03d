certificate: 1
statement:
  claim: (== measure_first measure_last)
  programs:
    measure_first: (qasm (qubits q) (variables c) (inputs q) (outputs q c) (measure q c) (sx q))
    measure_last: (qasm (qubits q) (variables c) (inputs q) (outputs q c) (sx q) (measure q c))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (maps () (bits 0))
      input: (sparse 2 1 (0 0 1))
      test: (sparse 2 1 (1 0 1))
