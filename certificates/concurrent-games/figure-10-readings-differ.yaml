certificate: 1
statement:
  claim: (== (strategy figure10) (strategy independent))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    figure10: (lambda (if (app coin (skip)) (pair (lam (bind (y) (skip)) 1) (lam (bind (y) (skip)) 1))
      (pair (lam (bind (y) (bot)) 1) (lam (bind (y) (bot)) 1))))
    independent: (lambda (pair (lam (bind (y) (if (app coin (skip)) (skip) (bot))) 1) (lam (bind (y) (if
      (app coin (skip)) (skip) (bot))) 1)))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (sums 10 left (e0 e4 e5 e6 e7 e8))
      input: (sparse 1 1 (0 0 1))
      test: (sparse 1 1 (0 0 1))
