certificate: 1
statement:
  claim: (isomorphic (then (copycat qbit) (strategy hadamard (= uncurry 1))) (strategy hadamard (= uncurry
    1)))
  programs:
    hadamard: (lambda (lam (bind (q) (app H q)) qbit))
verdict: proved
proof:
  everywhere:
    maps:
      (map (isomorphic (then (copycat qbit) (strategy hadamard (= uncurry 1))) (strategy hadamard (= uncurry 1)))): (0
        1)
