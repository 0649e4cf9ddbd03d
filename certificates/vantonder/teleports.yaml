certificate: 1
statement:
  claim: (== teleport I)
  programs:
    epr: (vantonder (app CX (pair (app H (! (|0>))) (! (|0>)))) 0)
    alice: (vantonder (lam (linear) (bind (p) (let (app CX p) (pair (linear) (linear)) (bind (r w) (pair
      (app H r) w))))) 0)
    teleport: (vantonder (lam (linear) (bind (q) (let epr (pair (linear) (linear)) (bind (x y) (let (app
      (M 2) (app alice (pair q x))) (pair (!) (!)) (bind (b1 b2) (app (value (+ (* Z (+ (* |0> <0|) (*
      b1 <1|))) (- (* |0> <1|)) (* X b1 <1|))) (app (value (+ (* |0> (dagger b2)) (* |1> (dagger (* X
      b2))))) y)))))))) 1)
verdict: proved
proof:
  everywhere:
    explore: '32'
