certificate: 1
statement:
  claim: (terminates omega)
  programs:
    omega: (vantonder (app (lam (!) (bind (x) (app x (! x)))) (! (lam (!) (bind (x) (app x (! x))))))
      0)
verdict: refuted
proof:
  at:
    counterexample:
      goal: (ends ())
      input: (sparse 1 1 (0 0 1))
      test: (sparse 1 1 (0 0 1))
    explore: '32'
