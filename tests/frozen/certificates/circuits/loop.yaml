certificate: 1
statement:
  claim: (== (steps retry) 2)
  programs:
    retry: (qasm (qubits q) (variables b) (inputs) (outputs) (set b 1) (while b (h q) (measure q b)))
verdict: proved
proof:
  everywhere:
    loops:
      ((start retry ()) ends n2): (sparse 1 1 (0 0 2))
      ((start retry ()) cost n2): (sparse 1 1 (0 0 4))
