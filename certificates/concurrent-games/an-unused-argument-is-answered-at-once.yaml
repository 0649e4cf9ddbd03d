certificate: 1
statement:
  claim: (thunkable (strategy ignores (= uncurry 1)))
  programs:
    ignores: (lambda (lam (bind (f) (skip)) (-o qbit 1)))
verdict: proved
proof: {}
