certificate: 1
statement:
  claim: (monotone (strategy figure11))
  programs:
    figure11: (lambda (lam (bind (u) (unpair (app CX (pair (app H (app (new) (ff))) (app (new) (ff))))
      (bind (a b) (pair (lam (bind (q) (unpair (app CX (pair q a)) (bind (q a) (pair (app (meas) (app
      H q)) (app (meas) a))))) qbit) (lam (bind (m) (unpair m (bind (z x) (let (if x (app X b) b) (bind
      (b) (if z (app Z b) b)))))) (* (+ 1 1) (+ 1 1))))))) 1))
verdict: proved
proof:
  everywhere:
    positive:
      (goal (drop (e0 e1 e2 e3 e4 e5 e6 e7))): (factors (sparse 4 1 (0 0 1) (3 0 1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e5 e6 e8))): (factors (sparse 4 1 (1 0 1) (2 0 1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e5 e6 e9))): (factors (sparse 4 1 (0 0 1) (3 0 -1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e5 e6 e10))): (factors (sparse 4 1 (1 0 1) (2 0 -1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e7 e11 e12))): (factors (sparse 4 1 (1 0 1) (2 0 1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e7 e13 e14))): (factors (sparse 4 1 (0 0 1) (3 0 -1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e7 e15 e16))): (factors (sparse 4 1 (1 0 1) (2 0 -1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e8 e11 e12))): (factors (sparse 4 1 (0 0 1) (3 0 1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e8 e13 e14))): (factors (sparse 4 1 (1 0 1) (2 0 -1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e8 e15 e16))): (factors (sparse 4 1 (0 0 1) (3 0 -1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e9 e11 e12))): (factors (sparse 4 1 (1 0 1) (2 0 -1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e9 e13 e14))): (factors (sparse 4 1 (0 0 1) (3 0 1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e9 e15 e16))): (factors (sparse 4 1 (1 0 1) (2 0 1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e10 e11 e12))): (factors (sparse 4 1 (0 0 1) (3 0 -1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e10 e13 e14))): (factors (sparse 4 1 (1 0 1) (2 0 1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e10 e15 e16))): (factors (sparse 4 1 (0 0 1) (3 0 1)) (1/4))
