certificate: 1
statement:
  claim: (wellformed misspelt)
  programs:
    misspelt: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (cnot))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
