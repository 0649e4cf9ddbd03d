certificate: 1
statement:
  claim: (thunkable (strategy hadamard (= uncurry 1)))
  programs:
    hadamard: (lambda H)
verdict: proved
proof: {}
