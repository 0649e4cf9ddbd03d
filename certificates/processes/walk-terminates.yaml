certificate: 1
statement:
  claim: (terminates walk)
  define:
    Left: (matrix (0 1 0 0) (0 0 1 0) (0 0 0 1) (1 0 0 0))
    Step: (* (+ (kron (* |0> <0|) Left) (kron (* |1> <1|) (dagger Left))) (kron H (eye 4)))
    At0: (kron I (* (ket 0 4) (dagger (ket 0 4))))
    At3: (kron I (* (ket 3 4) (dagger (ket 3 4))))
  programs:
    walk: (process (initial w) (final left right) (w (left At0) (right At3) (w (* Step (+ (eye 8) (- At0)
      (- At3))))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start walk ()) ends w): (sparse 8 8 (0 0 1) (1 1 3) (1 5 -1) (2 2 3) (2 6 1) (3 3 1) (4 4 1) (5
        1 -1) (5 5 3) (6 2 1) (6 6 3) (7 7 1))
