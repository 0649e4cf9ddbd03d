certificate: 1
statement:
  claim: (> M 0)
  define:
    M: (matrix (2 1) (1 2))
verdict: proved
proof:
  everywhere:
    positive:
      (goal (values ())): (factors (sparse 2 2 (0 0 1) (1 0 1/2) (1 1 1)) (2 3/2))
