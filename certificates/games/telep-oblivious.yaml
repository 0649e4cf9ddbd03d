certificate: 1
statement:
  claim: (oblivious (strategy telep))
  programs:
    telep: (lambda (lam (bind (u) (unpair (app CX (pair (app H (app (new) (ff))) (app (new) (ff)))) (bind
      (a b) (pair (lam (bind (q) (unpair (app CX (pair q a)) (bind (q1 a1) (pair (app (meas) (app H q1))
      (app (meas) a1))))) qbit) (lam (bind (m) (unpair m (bind (z x) (let (if x (app X b) b) (bind (b1)
      (if z (app Z b1) b1)))))) (* (+ 1 1) (+ 1 1))))))) 1))
verdict: proved
proof: {}
