certificate: 1
statement:
  claim: (== teleport as_pattern)
  programs:
    teleport: (mcdata (inputs 1) (outputs ascending) 0 qubits-first (X 3 (! t) (Z 3 (! s) (meas 2 t (angle
      0) (meas 1 s (angle 0) (E 2 3 (E 1 2 (prep 3 (prep 2 x)))))))))
    as_pattern: (pattern (inputs 1) (outputs ascending) (E 1 2) (E 2 3) (M 1 XY 0 () ()) (M 2 XY 0 ()
      ()) (Z 3 (1)) (X 3 (2)))
verdict: proved
proof: {}
