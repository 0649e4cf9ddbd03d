certificate: 1
statement:
  claim: (monotone (strategy coin))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
verdict: proved
proof: {}
