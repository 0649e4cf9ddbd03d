certificate: 1
statement:
  claim: (symmetric (strategy replicated (= copies 2)))
  programs:
    replicated: (lambda (as (lam (bind (x) x) qbit) (! (-o qbit qbit))))
verdict: proved
proof: {}
