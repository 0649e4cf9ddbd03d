certificate: 1
statement:
  claim: (== twice (Rz (* 2 alpha)))
  parameters:
    alpha: angle
  programs:
    twice: (lambda (let (lam (bind (q) (app (gate (Rz alpha)) q)) qbit) (bind (f) (lam (bind (q) (app
      f (app f q))) qbit)) (! (-o qbit qbit))))
verdict: proved
proof:
  at:
    point:
      alpha: '0'
