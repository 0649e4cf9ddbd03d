certificate: 1
statement:
  claim: (== (prob count (= outcome (where (c 2)))) (/ 1 2))
  programs:
    count: (qasm (qubits q) (variables c[0] c[1] n) (inputs) (outputs c[0] c[1]) (set n 0) (reset q) (h
      q) (measure q c[0]) (if c[0] ((set n 1)) ()) (reset q) (h q) (measure q c[1]) (if c[1] ((set n (signed
      64 (+ n 1)))) ()) (if (== n 2) ((set c[0] 0)) ()))
verdict: proved
proof: {}
