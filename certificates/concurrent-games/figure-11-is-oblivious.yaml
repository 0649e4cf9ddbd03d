certificate: 1
statement:
  claim: (oblivious (strategy figure11))
  programs:
    figure11: (lambda (lam (bind (u) (unpair (app CX (pair (app H (app (new) (ff))) (app (new) (ff))))
      (bind (a b) (pair (lam (bind (q) (unpair (app CX (pair q a)) (bind (q a) (pair (app (meas) (app
      H q)) (app (meas) a))))) qbit) (lam (bind (m) (unpair m (bind (z x) (let (if x (app X b) b) (bind
      (b) (if z (app Z b) b)))))) (* (+ 1 1) (+ 1 1))))))) 1))
verdict: proved
proof: {}
