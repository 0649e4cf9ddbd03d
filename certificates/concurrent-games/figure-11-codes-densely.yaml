certificate: 1
statement:
  claim: (== (strategy dense_coding (= uncurry 1)) (copycat (* (+ 1 1) (+ 1 1))))
  programs:
    figure11: (lambda (lam (bind (u) (unpair (app CX (pair (app H (app (new) (ff))) (app (new) (ff))))
      (bind (a b) (pair (lam (bind (q) (unpair (app CX (pair q a)) (bind (q a) (pair (app (meas) (app
      H q)) (app (meas) a))))) qbit) (lam (bind (m) (unpair m (bind (z x) (let (if x (app X b) b) (bind
      (b) (if z (app Z b) b)))))) (* (+ 1 1) (+ 1 1))))))) 1))
    dense_coding: (lambda (lam (bind (m) (unpair (app figure11 (skip)) (bind (f g) (app f (app g m)))))
      (* (+ 1 1) (+ 1 1))))
verdict: proved
proof: {}
