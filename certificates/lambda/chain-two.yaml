certificate: 1
statement:
  claim: (>= (prob chain (= outcome (cons _ (cons _ nil)))) (/ 1 4))
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    chain: (lambda (letrec (bind (f q) (if (app coin (skip)) (cons q (nil)) (unpair (app CX (pair q (app
      (new) (ff)))) (bind (x y) (cons x (app f y)))))) (bind (f) (app f (app H (app (new) (ff))))) qbit
      (list qbit)))
verdict: proved
proof:
  everywhere:
    explore: '32'
