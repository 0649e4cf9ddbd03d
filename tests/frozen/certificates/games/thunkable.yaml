certificate: 1
statement:
  claim: (thunkable (strategy hadamard (= order parallel)))
  programs:
    hadamard: (lambda (lam (bind (q) (app H q)) qbit))
verdict: proved
proof: {}
