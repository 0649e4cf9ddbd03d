certificate: 1
statement:
  claim: (== epr (/ (+ |00> |11>) (sqrt 2)))
  programs:
    epr: (lambda (lam (bind (u) (app CX (pair (app H (app (new) (ff))) (app (new) (ff))))) 1))
verdict: proved
proof: {}
