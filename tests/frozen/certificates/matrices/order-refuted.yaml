certificate: 1
statement:
  claim: (> M I)
  define:
    M: (matrix (2 1) (1 2))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (values ())
      input: (sparse 2 1 (0 0 1) (1 0 -1))
