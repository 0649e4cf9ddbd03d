certificate: 1
statement:
  claim: (isomorphic (strategy coin) (strategy other_coin))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    other_coin: (lambda (lam (bind (u) (if (app (meas) (app H (app (new) (tt)))) (ff) (tt))) 1))
verdict: proved
proof:
  everywhere:
    maps:
      (map (isomorphic (strategy coin) (strategy other_coin))): (0 1 2 4 3)
