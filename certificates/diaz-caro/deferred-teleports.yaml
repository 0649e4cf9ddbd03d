certificate: 1
statement:
  claim: (== deferred (kron |++> I))
  programs:
    epr: (vantonder (app CX (pair (app H (! (|0>))) (! (|0>)))) 0)
    alice: (vantonder (lam (linear) (bind (p) (let (app CX p) (pair (linear) (linear)) (bind (r w) (pair
      (app H r) w))))) 0)
    deferred: (vantonder (lam (linear) (bind (q) (let epr (pair (linear) (linear)) (bind (e1 e2) (let
      (app alice (pair q e1)) (pair (linear) (linear)) (bind (x y) (let (app CX (pair y e2)) (pair (linear)
      (linear)) (bind (y e2) (let (app CZ (pair x e2)) (pair (linear) (linear)) (bind (x e2) (pair x (pair
      y e2)))))))))))) 1)
verdict: proved
proof: {}
