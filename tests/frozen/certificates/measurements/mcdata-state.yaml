certificate: 1
statement:
  claim: (deterministic closed)
  programs:
    closed: (mcdata (inputs) (outputs ascending) 1 qubits-first (Z 2 (xor (! s) true) (meas 1 s (rot (angle
      (/ pi 4)) false true) (state (1 2) (/ (+ |00> |11>) (sqrt 2))))))
verdict: proved
proof: {}
