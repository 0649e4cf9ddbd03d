certificate: 1
statement:
  claim: (== (prob call_both_correlated) (/ 1 2))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    figure10: (lambda (if (app coin (skip)) (pair (lam (bind (y) (skip)) 1) (lam (bind (y) (skip)) 1))
      (pair (lam (bind (y) (bot)) 1) (lam (bind (y) (bot)) 1))))
    call_both_correlated: (lambda (unpair figure10 (bind (f g) (seq (app f (skip)) (app g (skip))))))
verdict: proved
proof: {}
