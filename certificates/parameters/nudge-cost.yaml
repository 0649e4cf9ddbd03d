certificate: 1
statement:
  claim: (== (steps nudge (= input |1>)) (+ 1 (/ 1 (^ (sin (/ theta 2)) 2))))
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
      ((start nudge ()) cost s): (sparse 2 2 (0 0 1) (1 1 (+ (* 30 (^ (/ 1 (+ (* -1 i (exp (* i (* -1/2
        (var theta))))) (* i (exp (* i (* 1/2 (var theta))))))) 4)) (* -8 (exp (* i (* -1 (var theta))))
        (^ (/ 1 (+ (* -1 i (exp (* i (* -1/2 (var theta))))) (* i (exp (* i (* 1/2 (var theta))))))) 4))
        (* (exp (* i (* -2 (var theta)))) (^ (/ 1 (+ (* -1 i (exp (* i (* -1/2 (var theta))))) (* i (exp
        (* i (* 1/2 (var theta))))))) 4)) (* -8 (exp (* i (var theta))) (^ (/ 1 (+ (* -1 i (exp (* i (*
        -1/2 (var theta))))) (* i (exp (* i (* 1/2 (var theta))))))) 4)) (* (exp (* i (* 2 (var theta))))
        (^ (/ 1 (+ (* -1 i (exp (* i (* -1/2 (var theta))))) (* i (exp (* i (* 1/2 (var theta))))))) 4)))))
    signs:
    - (!= (+ (* -1 i (exp (* i (* -1/2 (var theta))))) (* i (exp (* i (* 1/2 (var theta)))))) (divides
      (+ (* -1/2 i (exp (* i (* -1/2 (var theta))))) (* 1/2 i (exp (* i (* 1/2 (var theta))))))))
    - (!= (+ 1/2 (* -1/4 (exp (* i (* -1 (var theta))))) (* -1/4 (exp (* i (var theta))))) (by (* (> 1/2)
      (> (+ 1 (* -1/2 (exp (* i (* -1 (var theta))))) (* -1/2 (exp (* i (var theta)))))))))
  at:
    point:
      theta: (* 1/2 pi)
