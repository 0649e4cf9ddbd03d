certificate: 1
statement:
  claim: (== (+ (play Bloch (= ask (list MX MZ)) (= answers (list 0 0))) (play Bloch (= ask (list MX MZ))
    (= answers (list 1 0)))) (play (+ (* |+> <+| Rho |+> <+|) (* |-> <-| Rho |-> <-|)) (= ask (list MZ))
    (= answers (list 0))))
  parameters:
    theta: angle
    phi: angle
  define:
    MZ: (measurement (* |0> <0|) (* |1> <1|))
    MX: (measurement (* |+> <+|) (* |-> <-|))
    Bloch: (* (Rz phi) (Ry theta) |0>)
    Rho: (* Bloch (dagger Bloch))
verdict: proved
proof:
  everywhere:
    positive:
      (input (+ (* |+> <+| Rho |+> <+|) (* |-> <-| Rho |-> <-|))): (factors (sparse 2 2 (0 0 1) (1 0 (+
        (* 1/4 i (exp (* i (* -1 (var phi)))) (exp (* i (* -1 (var theta))))) (* -1/4 i (exp (* i (* -1
        (var phi)))) (exp (* i (var theta)))) (* 1/4 i (exp (* i (var phi))) (exp (* i (* -1 (var theta)))))
        (* -1/4 i (exp (* i (var phi))) (exp (* i (var theta)))))) (1 1 1)) (1/2 (+ 3/8 (* -1/16 (exp
        (* i (* -2 (var phi))))) (* 1/32 (exp (* i (* -2 (var phi)))) (exp (* i (* -2 (var theta)))))
        (* 1/32 (exp (* i (* -2 (var phi)))) (exp (* i (* 2 (var theta))))) (* -1/16 (exp (* i (* 2 (var
        phi))))) (* 1/32 (exp (* i (* 2 (var phi)))) (exp (* i (* -2 (var theta))))) (* 1/32 (exp (* i
        (* 2 (var phi)))) (exp (* i (* 2 (var theta))))) (* 1/16 (exp (* i (* -2 (var theta))))) (* 1/16
        (exp (* i (* 2 (var theta))))))))
    signs:
    - (>= (+ 3/8 (* -1/16 (exp (* i (* -2 (var phi))))) (* 1/32 (exp (* i (* -2 (var phi)))) (exp (* i
      (* -2 (var theta))))) (* 1/32 (exp (* i (* -2 (var phi)))) (exp (* i (* 2 (var theta))))) (* -1/16
      (exp (* i (* 2 (var phi))))) (* 1/32 (exp (* i (* 2 (var phi)))) (exp (* i (* -2 (var theta)))))
      (* 1/32 (exp (* i (* 2 (var phi)))) (exp (* i (* 2 (var theta))))) (* 1/16 (exp (* i (* -2 (var
      theta))))) (* 1/16 (exp (* i (* 2 (var theta)))))) (by (+ (* (> 1/8) (> 1) (square (any (+ (* 1/2
      i (exp (* i (* -2 (var theta))))) (* -1/2 i (exp (* i (* 2 (var theta))))))))) (* (> 1/8) (> 1)
      (square (any (+ (* 1/2 i (exp (* i (* -2 (var phi))))) (* -1/2 i (exp (* i (* 2 (var phi)))))))))
      (* (> 1/8) (> 1) (square (any (+ 1 (* -1/4 (exp (* i (* -2 (var phi))))) (* -1/4 (exp (* i (* 2
      (var phi))))) (* 1/4 (exp (* i (* -2 (var theta))))) (* 1/4 (exp (* i (* 2 (var theta))))))))) (*
      (> 3/32) (> 1) (square (any (+ (* 1/2 (exp (* i (* -2 (var phi))))) (* 1/2 (exp (* i (* 2 (var phi)))))
      (* 1/2 (exp (* i (* -2 (var theta))))) (* 1/2 (exp (* i (* 2 (var theta))))))))))))
  at:
    point:
      theta: '0'
      phi: '0'
