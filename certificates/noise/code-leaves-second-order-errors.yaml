certificate: 1
statement:
  claim: (== (* <1| (state (then encode (kron bit_flip bit_flip bit_flip) correct) (= input |0>)) |1>)
    (+ (* 3 (^ p 2)) (- (* 2 (^ p 3)))))
  parameters:
    p: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  define:
    bit_flip: (channel (* (sqrt (+ 1 (- p))) I) (* (sqrt p) X))
    encode: (+ (* |000> <0|) (* |111> <1|))
  programs:
    correct: (process (initial s) (final f) (s (f (+ (* |0> <000|) (* |1> <111|)) (+ (* |0> <100|) (*
      |1> <011|)) (+ (* |0> <010|) (* |1> <101|)) (+ (* |0> <001|) (* |1> <110|)))))
verdict: proved
proof:
  at:
    point:
      p: '0'
