certificate: 1
statement:
  claim: (== three_attempts (Rz alpha))
  parameters:
    alpha: angle
  programs:
    three_attempts: (qasm (qubits data magic) (variables inject#1 inject#2 inject#3) (inputs data) (outputs
      data) (block exit#1 (reset magic) (h magic) (rz alpha magic) (cx data magic) (measure magic inject#1)
      (if (== inject#1 0) ((exit exit#1)) ()) (reset magic) (h magic) (rz (* 2 alpha) magic) (cx data
      magic) (measure magic inject#2) (if (== inject#2 0) ((exit exit#1)) ()) (reset magic) (h magic)
      (rz (* 4 alpha) magic) (cx data magic) (measure magic inject#3) (if (== inject#3 0) ((exit exit#1))
      ()) (rz (* 8 alpha) data)))
verdict: proved
proof:
  at:
    point:
      alpha: '0'
