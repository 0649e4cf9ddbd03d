certificate: 1
statement:
  claim: (isomorphic (strategy wire) (strategy hadamard))
  programs:
    wire: (lambda (lam (bind (q) q) qbit))
    hadamard: (lambda (lam (bind (q) (app H q)) qbit))
verdict: refuted
proof:
  at:
    counterexample:
      goal: map
    maps:
      (cases (isomorphic (strategy wire) (strategy hadamard))): (event 0 (event 1 (event 2 (event 3 (fails
        (0 1 2 3) (sparse 4 1 (0 0 1)))))))
