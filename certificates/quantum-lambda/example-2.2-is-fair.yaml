certificate: 1
statement:
  claim: (== (prob coin (= outcome tt)) (/ 1 2))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
verdict: proved
proof: {}
