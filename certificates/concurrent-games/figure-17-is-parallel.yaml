certificate: 1
statement:
  claim: (sequential (strategy figure17 (= order parallel)))
  programs:
    figure17: (lambda (lam (bind (x) (unpair x (bind (f g) (unpair (pair (app f (skip)) (app g (skip)))
      (bind (y z) (seq y z)))))) (* (-o 1 1) (-o 1 1))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (merges e7)
