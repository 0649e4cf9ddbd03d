certificate: 1
statement:
  claim: (== fourier_then_measure measure_as_you_go)
  programs:
    fourier_then_measure: (qasm (qubits q[0] q[1] q[2]) (variables c[0] c[1] c[2]) (inputs q[0] q[1] q[2])
      (outputs c[0] c[1] c[2]) (h q[0]) (cp (/ pi 2) q[1] q[0]) (cp (/ pi 4) q[2] q[0]) (h q[1]) (cp (/
      pi 2) q[2] q[1]) (h q[2]) (measure q[0] c[0]) (measure q[1] c[1]) (measure q[2] c[2]))
    measure_as_you_go: (qasm (qubits q[0] q[1] q[2]) (variables c[0] c[1] c[2]) (inputs q[0] q[1] q[2])
      (outputs c[0] c[1] c[2]) (p 0 q[0]) (h q[0]) (measure q[0] c[0]) (p (/ (* pi (int (bits c[0] 0 0)))
      2) q[1]) (h q[1]) (measure q[1] c[1]) (p (/ (* pi (int (bits c[0] c[1] 0))) 4) q[2]) (h q[2]) (measure
      q[2] c[2]))
verdict: proved
proof: {}
