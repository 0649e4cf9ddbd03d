certificate: 1
statement:
  claim: (== entangle (* CX (kron H I)))
  programs:
    entangle: (vantonder (lam (linear) (bind (p) (let p (pair (linear) (linear)) (bind (a b) (app CX (pair
      (app H a) b)))))) 2)
verdict: proved
proof: {}
