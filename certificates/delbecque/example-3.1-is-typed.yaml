certificate: 1
statement:
  claim: (wellformed teleport)
  programs:
    teleport: (mcdata (inputs 1) (outputs ascending) 0 qubits-first (X 3 (! t) (Z 3 (! s) (meas 2 t (angle
      0) (meas 1 s (angle 0) (E 2 3 (E 1 2 (prep 3 (prep 2 x)))))))))
verdict: proved
proof: {}
