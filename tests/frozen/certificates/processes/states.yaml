certificate: 1
statement:
  claim: (<= (steps reset) 3)
  programs:
    reset: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* H |1> <1|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start reset ()) ends s): (sparse 2 2 (0 0 1) (1 1 3))
      ((start reset ()) cost s): (sparse 2 2 (0 0 1) (1 1 7))
    signs:
    - (>= (+ 2 (* -2 (var (rho 2 1 1)))) (states (sparse 2 2 (0 0 2)) (factors (sparse 2 1 (0 0 1)) (2))))
