certificate: 1
statement:
  claim: (terminates nudge)
  parameters:
    theta: angle
  assume:
  - (< (cos theta) 1)
  programs:
    nudge: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* (Ry theta) |1> <1|))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start nudge ()) ends s): (sparse 2 2 (0 0 1) (1 1 (+ (* 6 (^ (/ 1 (+ (* -1 i (exp (* i (* -1/2
        (var theta))))) (* i (exp (* i (* 1/2 (var theta))))))) 2)) (* -1 (exp (* i (* -1 (var theta))))
        (^ (/ 1 (+ (* -1 i (exp (* i (* -1/2 (var theta))))) (* i (exp (* i (* 1/2 (var theta))))))) 2))
        (* -1 (exp (* i (var theta))) (^ (/ 1 (+ (* -1 i (exp (* i (* -1/2 (var theta))))) (* i (exp (*
        i (* 1/2 (var theta))))))) 2)))))
    signs:
    - (!= (+ (* -1 i (exp (* i (* -1/2 (var theta))))) (* i (exp (* i (* 1/2 (var theta)))))) (divides
      (+ (* -1/2 i (exp (* i (* -1/2 (var theta))))) (* 1/2 i (exp (* i (* 1/2 (var theta))))))))
  at:
    point:
      theta: (* 1/2 pi)
