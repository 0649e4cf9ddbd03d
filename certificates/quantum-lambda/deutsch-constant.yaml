certificate: 1
statement:
  claim: (== (prob constant_oracles (= outcome (pair ff ff))) 1)
  define:
    Zero: (eye 4)
    One: (kron I X)
  programs:
    deutsch: (lambda (lam (bind (oracle) (unpair (app oracle (pair (app H (app (new) (ff))) (app H (app
      (new) (tt))))) (bind (x y) (app (meas) (app H x))))) (-o (* qbit qbit) (* qbit qbit))))
    constant_oracles: (lambda (pair (app deutsch Zero) (app deutsch One)))
verdict: proved
proof: {}
