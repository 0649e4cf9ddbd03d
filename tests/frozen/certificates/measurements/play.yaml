certificate: 1
statement:
  claim: (== (play hadamard (= input |1>) (= ask (list MZ)) (= answers (list 1))) (/ 1 2))
  define:
    MZ: (measurement (* |0> <0|) (* |1> <1|))
  programs:
    hadamard: (mcdata (inputs 1) (outputs ascending) 0 qubits-first (X 2 (! s) (meas 1 s (angle 0) (E
      1 2 (prep 2 x)))))
verdict: proved
proof: {}
