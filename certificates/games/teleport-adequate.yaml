certificate: 1
statement:
  claim: (adequate teleport)
  programs:
    telep: (lambda (lam (bind (u) (unpair (app CX (pair (app H (app (new) (ff))) (app (new) (ff)))) (bind
      (a b) (pair (lam (bind (q) (unpair (app CX (pair q a)) (bind (q1 a1) (pair (app (meas) (app H q1))
      (app (meas) a1))))) qbit) (lam (bind (m) (unpair m (bind (z x) (let (if x (app X b) b) (bind (b1)
      (if z (app Z b1) b1)))))) (* (+ 1 1) (+ 1 1))))))) 1))
    teleport: (lambda (lam (bind (q) (unpair (app telep (skip)) (bind (f g) (app g (app f q))))) qbit))
verdict: proved
proof: {}
