certificate: 1
statement:
  claim: (== rotate (* (Rx beta) (Rz alpha)))
  parameters:
    alpha: angle
    beta: angle
  programs:
    rotate: (mcdata (inputs 1) (outputs ascending) 0 qubits-first (X 3 (! t) (Z 3 (! s) (meas 2 t (rot
      (angle (- beta)) (! s) false) (meas 1 s (angle (- alpha)) (E 2 3 (E 1 2 (prep 3 (prep 2 x)))))))))
verdict: proved
proof:
  at:
    point:
      alpha: '0'
      beta: '0'
