certificate: 1
statement:
  claim: (== controlled_half_turn (* (kron (dagger S) I) CZ))
  programs:
    controlled_half_turn: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1])
      (crz pi q[0] q[1]))
verdict: proved
proof: {}
