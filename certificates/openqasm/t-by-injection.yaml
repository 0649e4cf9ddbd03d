certificate: 1
statement:
  claim: (== injected_t T)
  programs:
    injected_t: (qasm (qubits data magic) (variables odd) (inputs data) (outputs data) (h magic) (t magic)
      (cx data magic) (measure magic odd) (if odd ((s data)) ()))
verdict: proved
proof: {}
