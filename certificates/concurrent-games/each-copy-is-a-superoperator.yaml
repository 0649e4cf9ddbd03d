certificate: 1
statement:
  claim: (superoperator (strategy replicated (= copies 2)))
  programs:
    replicated: (lambda (as (lam (bind (x) x) qbit) (! (-o qbit qbit))))
verdict: proved
proof:
  everywhere:
    positive:
      (goal (value (e0 e1 e2 e4))): (factors (sparse 4 1 (0 0 1) (3 0 1)) (1))
      (goal (value (e0 e1 e3 e5))): (factors (sparse 4 1 (0 0 1) (3 0 1)) (1))
      (goal (value (e0 e1 e2 e3 e4))): (factors (sparse 8 2 (0 0 1) (2 1 1) (5 0 1) (7 1 1)) (1 1))
      (goal (value (e0 e1 e2 e3 e5))): (factors (sparse 8 2 (0 0 1) (3 0 1) (4 1 1) (7 1 1)) (1 1))
      (goal (value (e0 e1 e2 e3 e4 e5))): (factors (sparse 16 1 (0 0 1) (5 0 1) (10 0 1) (15 0 1)) (1))
