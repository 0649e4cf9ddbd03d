certificate: 1
statement:
  claim: (monotone (strategy figure10))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    figure10: (lambda (if (app coin (skip)) (pair (lam (bind (y) (skip)) 1) (lam (bind (y) (skip)) 1))
      (pair (lam (bind (y) (bot)) 1) (lam (bind (y) (bot)) 1))))
verdict: proved
proof: {}
