certificate: 1
statement:
  claim: (>= M I)
  define:
    M: (matrix (2 1) (1 2))
verdict: proved
proof:
  everywhere:
    positive:
      (goal (values ())): (factors (sparse 2 1 (0 0 1) (1 0 1)) (1))
