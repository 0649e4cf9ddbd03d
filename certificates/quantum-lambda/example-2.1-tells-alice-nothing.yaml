certificate: 1
statement:
  claim: (== (prob what_alice_sees (= outcome (pair tt ff))) (/ 1 4))
  programs:
    epr: (lambda (lam (bind (u) (app CX (pair (app H (app (new) (ff))) (app (new) (ff))))) 1))
    telep: (lambda (as (lam (bind (u) (unpair (app epr (skip)) (bind (a b) (pair (lam (bind (q) (unpair
      (app CX (pair q a)) (bind (q a) (pair (app (meas) (app H q)) (app (meas) a))))) qbit) (lam (bind
      (m) (unpair m (bind (z x) (let (if x (app X b) b) (bind (b) (if z (app Z b) b)))))) (* (+ 1 1) (+
      1 1))))))) 1) (! (-o 1 (* (-o qbit (* (+ 1 1) (+ 1 1))) (-o (* (+ 1 1) (+ 1 1)) qbit))))))
    what_alice_sees: (lambda (lam (bind (q) (unpair (app telep (skip)) (bind (alice bob) (app alice q))))
      qbit))
verdict: proved
proof: {}
