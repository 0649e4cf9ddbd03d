certificate: 1
statement:
  claim: (== (strategy figure7) (strategy g_first))
  programs:
    figure7: (lambda (lam (bind (x) (unpair x (bind (f g) (app g (app f (skip)))))) (* (-o 1 1) (-o 1
      1))))
    g_first: (lambda (lam (bind (x) (unpair x (bind (f g) (app f (app g (skip)))))) (* (-o 1 1) (-o 1
      1))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (sums 4 left (e0 e1 e2 e3))
      input: (sparse 1 1 (0 0 1))
      test: (sparse 1 1 (0 0 1))
