certificate: 1
statement:
  claim: (== (prob gflow_only (= outcome (where (s1 1) (s2 0) (s3 1)))) (/ 1 8))
  parameters:
    alpha: angle
    beta: angle
    gamma: angle
  programs:
    gflow_only: (pattern (inputs 1 2 3) (outputs ascending) (E 1 4) (E 1 6) (E 2 4) (E 2 5) (E 2 6) (E
      3 5) (E 3 6) (M 1 XY alpha () ()) (M 2 XY beta () ()) (M 3 XY gamma () ()) (X 4 (2 3)) (X 5 (1 2))
      (X 6 (1 2 3)))
verdict: proved
proof:
  at:
    point:
      alpha: '0'
      beta: '0'
      gamma: '0'
