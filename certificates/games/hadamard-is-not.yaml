certificate: 1
statement:
  claim: (== (strategy hadamard) (strategy identity))
  programs:
    identity: (lambda (lam (bind (q) q) qbit))
    hadamard: (lambda (lam (bind (q) (app H q)) qbit))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (sums 4 left (e0 e1 e2 e3))
      input: (sparse 4 1 (0 0 1))
      test: (sparse 4 1 (0 0 1))
