certificate: 1
statement:
  claim: (sequential (strategy f_and_g (= order parallel)))
  programs:
    f_and_g: (lambda (lam (bind (x) (unpair x (bind (f g) (unpair (pair (app f (skip)) (app g (skip)))
      (bind (y z) (seq y z)))))) (* (-o 1 1) (-o 1 1))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (merges e7)
