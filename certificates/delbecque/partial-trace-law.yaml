certificate: 1
statement:
  claim: (== (play drop_second (= input (* CX (kron Bloch |0>))) (= ask (list MX)) (= answers (list 0)))
    (play (matrix ((^ (cos (/ theta 2)) 2) 0) (0 (^ (sin (/ theta 2)) 2))) (= ask (list MX)) (= answers
    (list 0))))
  parameters:
    theta: angle
    phi: angle
  define:
    MX: (measurement (* |+> <+|) (* |-> <-|))
    Bloch: (* (Rz phi) (Ry theta) |0>)
  programs:
    drop_second: (mcdata (inputs 1 2) (outputs ascending) 0 qubits-first (meas 2 s (angle 0) x))
verdict: proved
proof:
  everywhere:
    signs:
    - (>= (+ 1/2 (* 1/4 (exp (* i (* -1 (var theta))))) (* 1/4 (exp (* i (var theta))))) (by (* (>= 1/4)
      (square (any (+ (exp (* i (* -1/2 (var theta)))) (exp (* i (* 1/2 (var theta))))))))))
    - (>= (+ 1/2 (* -1/4 (exp (* i (* -1 (var theta))))) (* -1/4 (exp (* i (var theta))))) (by (* (>=
      1/4) (square (any (+ (* -1 i (exp (* i (* -1/2 (var theta))))) (* i (exp (* i (* 1/2 (var theta)))))))))))
  at:
    point:
      theta: '0'
      phi: '0'
