certificate: 1
statement:
  claim: (== (prob maybe) (/ 1 2))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    maybe: (lambda (if (app coin (skip)) (skip) (bot)))
verdict: proved
proof: {}
