certificate: 1
statement:
  claim: (== rus V3)
  define:
    V3: (/ (+ I (* 2 i Z)) (sqrt 5))
  programs:
    rus: (lambda (letrec (bind (go q) (unpair (app CCX (pair (app H (app (new) (ff))) (pair (app H (app
      (new) (ff))) q))) (bind (a1 b1 q1) (unpair (app CCX (pair a1 (pair b1 (app S q1)))) (bind (a2 b2
      q2) (let (app (meas) (app H a2)) (bind (x) (let (app (meas) (app H b2)) (bind (y) (if x (app go
      (app Z q2)) (if y (app go (app Z q2)) (app Z q2)))))))))))) (bind (go) (lam (bind (q) (app go q))
      qbit)) qbit qbit))
verdict: proved
proof:
  everywhere:
    explore: '32'
    loops:
      ((start (forget rus) ()) (map ()) 1): (sparse 4 4 (0 0 19/5) (0 3 (+ -57/25 (* -76/25 i))) (3 0
        (+ -57/25 (* 76/25 i))) (3 3 19/5))
      ((start (forget rus) ()) (map ()) 5): (sparse 4 4 (0 0 24/5) (0 3 (+ 72/25 (* 96/25 i))) (3 0 (+
        72/25 (* -96/25 i))) (3 3 24/5))
      ((start (forget rus) ()) (map ()) 2): (sparse 8 8 (0 0 17/5) (0 2 -12/5) (0 5 (+ 31/25 (* 58/25
        i))) (0 7 (+ -56/25 (* -58/25 i))) (2 0 -12/5) (2 2 17/5) (2 5 (+ -56/25 (* -58/25 i))) (2 7 (+
        31/25 (* 58/25 i))) (5 0 (+ 31/25 (* -58/25 i))) (5 2 (+ -56/25 (* 58/25 i))) (5 5 17/5) (5 7
        -12/5) (7 0 (+ -56/25 (* 58/25 i))) (7 2 (+ 31/25 (* -58/25 i))) (7 5 -12/5) (7 7 17/5))
      ((start (forget rus) ()) (map ()) 6): (sparse 4 4 (0 0 24/5) (0 3 (+ 72/25 (* 96/25 i))) (3 0 (+
        72/25 (* -96/25 i))) (3 3 24/5))
      ((start (forget rus) ()) (map ()) 3): (sparse 8 8 (0 0 29/5) (0 5 (+ 87/25 (* 116/25 i))) (2 2 29/5)
        (2 7 (+ 87/25 (* 116/25 i))) (5 0 (+ 87/25 (* -116/25 i))) (5 5 29/5) (7 2 (+ 87/25 (* -116/25
        i))) (7 7 29/5))
      ((start (forget rus) ()) (map ()) 7): (sparse 4 4 (0 0 24/5) (0 3 (+ 72/25 (* 96/25 i))) (3 0 (+
        72/25 (* -96/25 i))) (3 3 24/5))
