certificate: 1
statement:
  claim: (wellformed telep)
  programs:
    epr: (lambda (lam (bind (u) (app CX (pair (app H (app (new) (ff))) (app (new) (ff))))) 1))
    telep: (lambda (as (lam (bind (u) (unpair (app epr (skip)) (bind (a b) (pair (lam (bind (q) (unpair
      (app CX (pair q a)) (bind (q a) (pair (app (meas) (app H q)) (app (meas) a))))) qbit) (lam (bind
      (m) (unpair m (bind (z x) (let (if x (app X b) b) (bind (b) (if z (app Z b) b)))))) (* (+ 1 1) (+
      1 1))))))) 1) (! (-o 1 (* (-o qbit (* (+ 1 1) (+ 1 1))) (-o (* (+ 1 1) (+ 1 1)) qbit))))))
verdict: proved
proof: {}
