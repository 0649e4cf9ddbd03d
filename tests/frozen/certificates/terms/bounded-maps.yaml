certificate: 1
statement:
  claim: (<= (channel (/ 1 2)) branching)
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    branching: (lambda (letrec (bind (f u) (if (app coin (skip)) (skip) (seq (app f (skip)) (seq (app
      f (skip)) (app f (skip)))))) (bind (f) (app f (skip))) 1 1))
verdict: proved
proof:
  everywhere:
    explore: '4'
    loops:
      ((start (forget branching) ()) (map ()) 1): (sparse 1 1 (0 0 52/49))
      ((start (forget branching) ()) (map ()) 13): (sparse 1 1 (0 0 80/49))
      ((start (forget branching) ()) (map ()) 9): (sparse 1 1 (0 0 54/49))
      ((start (forget branching) ()) (map ()) 7): (sparse 1 1 (0 0 68/49))
      ((start (forget branching) ()) (map ()) 4): (sparse 1 1 (0 0 41/49))
      ((start (forget branching) ()) (map ()) 2): (sparse 1 1 (0 0 48/49))
      ((open (start (forget branching) ())) ends 1): (sparse 1 1 (0 0 95/49))
      ((open (start (forget branching) ())) ends 13): (sparse 1 1 (0 0 116/49))
      ((open (start (forget branching) ())) ends 9): (sparse 1 1 (0 0 93/49))
      ((open (start (forget branching) ())) ends 7): (sparse 1 1 (0 0 128/49))
      ((open (start (forget branching) ())) ends 4): (sparse 1 1 (0 0 106/49))
      ((open (start (forget branching) ())) ends 2): (sparse 1 1 (0 0 148/49))
