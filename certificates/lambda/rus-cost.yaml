certificate: 1
statement:
  claim: (== (steps rus) (/ 8 5))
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
      ((start rus ()) ends 1): (sparse 2 2 (0 0 19/5) (1 1 19/5))
      ((start rus ()) ends 5): (sparse 2 2 (0 0 24/5) (1 1 24/5))
      ((start rus ()) ends 2): (sparse 4 4 (0 0 17/5) (0 2 -12/5) (1 1 17/5) (1 3 -12/5) (2 0 -12/5) (2
        2 17/5) (3 1 -12/5) (3 3 17/5))
      ((start rus ()) ends 6): (sparse 2 2 (0 0 24/5) (1 1 24/5))
      ((start rus ()) ends 3): (sparse 4 4 (0 0 29/5) (1 1 29/5) (2 2 29/5) (3 3 29/5))
      ((start rus ()) ends 7): (sparse 2 2 (0 0 24/5) (1 1 24/5))
      ((start rus ()) cost 1): (sparse 2 2 (0 0 112/25) (1 1 112/25))
      ((start rus ()) cost 5): (sparse 2 2 (0 0 152/25) (1 1 152/25))
      ((start rus ()) cost 2): (sparse 4 4 (0 0 96/25) (0 2 -96/25) (1 1 96/25) (1 3 -96/25) (2 0 -96/25)
        (2 2 96/25) (3 1 -96/25) (3 3 96/25))
      ((start rus ()) cost 6): (sparse 2 2 (0 0 152/25) (1 1 152/25))
      ((start rus ()) cost 3): (sparse 4 4 (0 0 192/25) (1 1 192/25) (2 2 192/25) (3 3 192/25))
      ((start rus ()) cost 7): (sparse 2 2 (0 0 152/25) (1 1 152/25))
