certificate: 1
statement:
  claim: (== (state closed) (* |-> <-|))
  programs:
    closed: (mcdata (inputs) (outputs ascending) 0 qubits-first (X 2 (! s) (meas 1 s (angle 0) (E 1 2
      (prep 2 (state (1) |1>))))))
verdict: proved
proof: {}
