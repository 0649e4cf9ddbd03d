certificate: 1
statement:
  claim: (reversible teleport)
  programs:
    epr: (vantonder (app CX (pair (app H (! (|0>))) (! (|0>)))) 0)
    alice: (vantonder (lam (linear) (bind (p) (let (app CX p) (pair (linear) (linear)) (bind (r w) (pair
      (app H r) w))))) 0)
    ex: (vantonder (lam (!) (bind (b) (value (+ (* |0> (dagger b)) (* |1> (dagger (* X b))))))) 0)
    zed: (vantonder (lam (!) (bind (b) (value (+ (* Z (+ (* |0> <0|) (* b <1|))) (- (* |0> <1|)) (* X
      b <1|))))) 0)
    bob: (vantonder (lam (linear) (bind (p) (let p (pair (!) (pair (!) (linear))) (bind (b1 b2 y) (app
      (app zed (! b1)) (app (app ex (! b2)) y)))))) 0)
    teleport: (vantonder (lam (linear) (bind (q) (let epr (pair (linear) (linear)) (bind (x y) (let (app
      (M 2) (app alice (pair q x))) (pair (linear) (linear)) (bind (b1 b2) (app bob (pair b1 (pair b2
      y))))))))) 1)
verdict: proved
proof:
  everywhere:
    explore: '32'
