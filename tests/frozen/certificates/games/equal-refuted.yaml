certificate: 1
statement:
  claim: (== (strategy hadamard (= uncurry 1)) (copycat qbit))
  programs:
    hadamard: (lambda (lam (bind (q) (app H q)) qbit))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (sums 2 left (e0 e1))
      input: (sparse 4 1 (0 0 1))
      test: (sparse 4 1 (0 0 1))
