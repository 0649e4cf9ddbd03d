certificate: 1
statement:
  claim: (wellformed (strategy figure7))
  programs:
    figure7: (lambda (lam (bind (x) (unpair x (bind (f g) (app g (app f (skip)))))) (* (-o 1 1) (-o 1
      1))))
verdict: proved
proof: {}
