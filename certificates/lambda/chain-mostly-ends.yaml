certificate: 1
statement:
  claim: (>= (prob chain) 0.99)
  programs:
    coin: (lambda (lam (bind (u) (app (meas) (app H (app (new) (ff))))) 1))
    chain: (lambda (letrec (bind (f q) (if (app coin (skip)) (cons q (nil)) (unpair (app CX (pair q (app
      (new) (ff)))) (bind (x y) (cons x (app f y)))))) (bind (f) (app f (app H (app (new) (ff))))) qbit
      (list qbit)))
verdict: proved
proof:
  everywhere:
    explore: '32'
    signs:
    - (>= (+ 999/102400 (* 1/4096 (var (share ((prob chain) (start chain ())) 32)))) (by (+ (* (>= 999/102400)
      (>= (+ 1 (* -1 (var (share ((prob chain) (start chain ())) 32)))))) (* (>= 1/100) (>= (var (share
      ((prob chain) (start chain ())) 32)))))))
