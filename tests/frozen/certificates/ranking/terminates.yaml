certificate: 1
statement:
  claim: (terminates retry)
  programs:
    retry: (qasm (qubits q a) (variables b) (inputs q) (outputs q) (set b 1) (while b (reset a) (h a)
      (cx a q) (measure a b)))
verdict: proved
proof:
  everywhere:
    method: ranking
    offers:
      (heads (start retry ()) ()): (n0)
      (ranking (start retry ()) ()): ((6 128 0 0 0 0 0 128 0))
