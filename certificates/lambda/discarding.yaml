certificate: 1
statement:
  claim: (== (state half_a_pair) (/ I 2))
  programs:
    epr: (lambda (lam (bind (u) (app CX (pair (app H (app (new) (ff))) (app (new) (ff))))) 1))
    half_a_pair: (lambda (unpair (app epr (skip)) (bind (a b) a)))
verdict: proved
proof: {}
