certificate: 1
statement:
  claim: (wellformed clone_by_closure)
  programs:
    clone_by_closure: (lambda (lam (bind (q) (let (lam (bind (u) q) 1) (bind (f) (pair (app f (skip))
      (app f (skip)))) (! (-o 1 qbit)))) qbit))
verdict: refuted
proof:
  at:
    counterexample:
      goal: formation
