certificate: 1
statement:
  claim: (== (prob toss (= outcome tt)) (/ 1 2))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    toss: (lambda (app coin (skip)))
verdict: proved
proof: {}
