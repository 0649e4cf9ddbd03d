certificate: 1
statement:
  claim: (== (strategy teleport (= uncurry 1)) (copycat qbit))
  programs:
    figure11: (lambda (lam (bind (u) (unpair (app CX (pair (app H (app (new) (ff))) (app (new) (ff))))
      (bind (a b) (pair (lam (bind (q) (unpair (app CX (pair q a)) (bind (q a) (pair (app (meas) (app
      H q)) (app (meas) a))))) qbit) (lam (bind (m) (unpair m (bind (z x) (let (if x (app X b) b) (bind
      (b) (if z (app Z b) b)))))) (* (+ 1 1) (+ 1 1))))))) 1))
    teleport: (lambda (lam (bind (q) (unpair (app figure11 (skip)) (bind (f g) (app g (app f q))))) qbit))
verdict: proved
proof: {}
