certificate: 1
statement:
  claim: (== deferred (kron |++> I))
  programs:
    epr: (vantonder (app CX (pair (app H (! (|0>))) (! (|0>)))) 0)
    alice: (vantonder (lam (linear) (bind (p) (let (app CX p) (pair (linear) (linear)) (bind (r w) (pair
      (app H r) w))))) 0)
    deferred: (vantonder (lam (linear) (bind (q) (let epr (pair (linear) (linear)) (bind (x y) (let (app
      alice (pair q x)) (pair (linear) (linear)) (bind (r w) (let (app CX (pair w y)) (pair (linear) (linear))
      (bind (w1 y1) (let (app CZ (pair r y1)) (pair (linear) (linear)) (bind (r1 y2) (pair r1 (pair w1
      y2)))))))))))) 1)
verdict: proved
proof: {}
