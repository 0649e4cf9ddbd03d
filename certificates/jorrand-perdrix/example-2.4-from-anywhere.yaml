certificate: 1
statement:
  claim: (and (<= 1 (steps either)) (<= (steps either) 5))
  programs:
    either: (process (initial i q) (final f) (i (f (* |0> <0|)) (q (* |1> <1|))) (q (i (* |+> <+|) (*
      |-> <-|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start either i) ends i): (sparse 2 2 (0 0 1) (1 1 5))
      ((start either i) ends q): (sparse 2 2 (0 0 4) (1 1 4))
      ((start either i) cost i): (sparse 2 2 (0 0 1) (1 1 19))
      ((start either i) cost q): (sparse 2 2 (0 0 14) (1 1 14))
      ((start either q) ends q): (sparse 2 2 (0 0 4) (1 1 4))
      ((start either q) ends i): (sparse 2 2 (0 0 1) (1 1 5))
      ((start either q) cost q): (sparse 2 2 (0 0 14) (1 1 14))
      ((start either q) cost i): (sparse 2 2 (0 0 1) (1 1 19))
    signs:
    - (>= (* 4 (var (rho 2 1 1))) (states (sparse 2 2 (1 1 4)) (factors (sparse 2 1 (1 0 1)) (4))))
    - (>= (+ 4 (* -4 (var (rho 2 1 1)))) (states (sparse 2 2 (0 0 4)) (factors (sparse 2 1 (0 0 1)) (4))))
