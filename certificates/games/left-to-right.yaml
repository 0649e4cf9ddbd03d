certificate: 1
statement:
  claim: (== (strategy f_and_g) (strategy f_then_g))
  programs:
    f_then_g: (lambda (lam (bind (x) (unpair x (bind (f g) (app g (app f (skip)))))) (* (-o 1 1) (-o 1
      1))))
    f_and_g: (lambda (lam (bind (x) (unpair x (bind (f g) (unpair (pair (app f (skip)) (app g (skip)))
      (bind (y z) (seq y z)))))) (* (-o 1 1) (-o 1 1))))
verdict: proved
proof: {}
