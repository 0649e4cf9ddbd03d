certificate: 1
statement:
  claim: (> M (* (cos 1) I))
  define:
    M: (matrix (2 1) (1 2))
verdict: proved
proof:
  everywhere:
    precision: '32'
    positive:
      (goal (values ())): (dominant (matrix (1) (1)))
