certificate: 1
statement:
  claim: (== (prob call_both_independent) (/ 1 4))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    independent: (lambda (pair (lam (bind (y) (if (app coin (skip)) (skip) (bot))) 1) (lam (bind (y) (if
      (app coin (skip)) (skip) (bot))) 1)))
    call_both_independent: (lambda (unpair independent (bind (f g) (seq (app f (skip)) (app g (skip))))))
verdict: proved
proof: {}
