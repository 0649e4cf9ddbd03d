certificate: 1
statement:
  claim: (isomorphic (strategy figure17) (strategy figure7))
  programs:
    figure7: (lambda (lam (bind (x) (unpair x (bind (f g) (app g (app f (skip)))))) (* (-o 1 1) (-o 1
      1))))
    figure17: (lambda (lam (bind (x) (unpair x (bind (f g) (unpair (pair (app f (skip)) (app g (skip)))
      (bind (y z) (seq y z)))))) (* (-o 1 1) (-o 1 1))))
verdict: proved
proof:
  everywhere:
    maps:
      (map (isomorphic (strategy figure17) (strategy figure7))): (0 1 2 3 4 5 6 7)
