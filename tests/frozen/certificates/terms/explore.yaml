certificate: 1
statement:
  claim: (>= (prob branching) (/ 1 2))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    branching: (lambda (letrec (bind (f u) (if (app coin (skip)) (skip) (seq (app f (skip)) (seq (app
      f (skip)) (app f (skip)))))) (bind (f) (app f (skip))) 1 1))
verdict: proved
proof:
  everywhere:
    explore: '4'
    loops:
      ((start branching ()) ends 1): (sparse 1 1 (0 0 52/49))
      ((start branching ()) ends 13): (sparse 1 1 (0 0 80/49))
      ((start branching ()) ends 9): (sparse 1 1 (0 0 54/49))
      ((start branching ()) ends 7): (sparse 1 1 (0 0 68/49))
      ((start branching ()) ends 4): (sparse 1 1 (0 0 41/49))
      ((start branching ()) ends 2): (sparse 1 1 (0 0 48/49))
      ((open (start branching ())) ends 1): (sparse 1 1 (0 0 95/49))
      ((open (start branching ())) ends 13): (sparse 1 1 (0 0 116/49))
      ((open (start branching ())) ends 9): (sparse 1 1 (0 0 93/49))
      ((open (start branching ())) ends 7): (sparse 1 1 (0 0 128/49))
      ((open (start branching ())) ends 4): (sparse 1 1 (0 0 106/49))
      ((open (start branching ())) ends 2): (sparse 1 1 (0 0 148/49))
    signs:
    - (>= (+ 1/14 (* 3/7 (var (share ((prob branching) (start branching ())) 4)))) (by (+ (* (>= 1/14)
      (>= (+ 1 (* -1 (var (share ((prob branching) (start branching ())) 4)))))) (* (>= 1/2) (>= (var
      (share ((prob branching) (start branching ())) 4)))))))
