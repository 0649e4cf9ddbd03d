certificate: 1
statement:
  claim: (== (steps retry) 2)
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    retry: (lambda (letrec (bind (until test) (if (app test (skip)) (skip) (app until test))) (bind (until)
      (app until coin)) (! (-o 1 (+ 1 1))) 1))
verdict: proved
proof:
  everywhere:
    explore: '32'
    loops:
      ((start retry ()) ends 1): (sparse 1 1 (0 0 3))
      ((start retry ()) ends 2): (sparse 1 1 (0 0 4))
      ((start retry ()) cost 1): (sparse 1 1 (0 0 6))
      ((start retry ()) cost 2): (sparse 1 1 (0 0 8))
