certificate: 1
statement:
  claim: (symmetric (strategy shared (= copies 2)))
  programs:
    shared: (lambda (as (lam (bind (u) (tt)) 1) (! (-o 1 (+ 1 1)))))
verdict: proved
proof: {}
