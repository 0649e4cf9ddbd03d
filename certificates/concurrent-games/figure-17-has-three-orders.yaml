certificate: 1
statement:
  claim: (== (strategy figure17 (= order right-to-left)) (strategy figure17 (= order parallel)))
  programs:
    figure17: (lambda (lam (bind (x) (unpair x (bind (f g) (unpair (pair (app f (skip)) (app g (skip)))
      (bind (y z) (seq y z)))))) (* (-o 1 1) (-o 1 1))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (sums 6 left (e0 e1 e2 e3 e4 e5))
      input: (sparse 1 1 (0 0 1))
      test: (sparse 1 1 (0 0 1))
