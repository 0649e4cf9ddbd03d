certificate: 1
statement:
  claim: (monotone (strategy fresh_qubits (= copies 3)))
  programs:
    fresh_qubits: (lambda (as (lam (bind (u) (app H (app (new) (ff)))) 1) (! (-o 1 qbit))))
verdict: proved
proof:
  everywhere:
    positive:
      (goal (drop (e0 e1 e2 e5))): (factors (sparse 2 1 (0 0 1) (1 0 1)) (1/2))
      (goal (drop (e0 e1 e3 e6))): (factors (sparse 2 1 (0 0 1) (1 0 1)) (1/2))
      (goal (drop (e0 e1 e4 e7))): (factors (sparse 2 1 (0 0 1) (1 0 1)) (1/2))
      (goal (drop (e0 e1 e2 e3 e5 e6))): (factors (sparse 4 1 (0 0 1) (1 0 1) (2 0 1) (3 0 1)) (1/4))
      (goal (drop (e0 e1 e2 e4 e5 e7))): (factors (sparse 4 1 (0 0 1) (1 0 1) (2 0 1) (3 0 1)) (1/4))
      (goal (drop (e0 e1 e3 e4 e6 e7))): (factors (sparse 4 1 (0 0 1) (1 0 1) (2 0 1) (3 0 1)) (1/4))
      (goal (drop (e0 e1 e2 e3 e4 e5 e6 e7))): (factors (sparse 8 1 (0 0 1) (1 0 1) (2 0 1) (3 0 1) (4
        0 1) (5 0 1) (6 0 1) (7 0 1)) (1/8))
