certificate: 1
statement:
  claim: (== (then (strategy hadamard (= uncurry 1)) (strategy hadamard (= uncurry 1))) (copycat qbit))
  programs:
    hadamard: (lambda (lam (bind (q) (app H q)) qbit))
verdict: proved
proof: {}
