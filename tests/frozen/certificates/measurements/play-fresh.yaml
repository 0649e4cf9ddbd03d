certificate: 1
statement:
  claim: (== (play |+> (= ask (list MZ MZ)) (= answers (list 0 1)) (= threads fresh)) (/ 1 4))
  define:
    MZ: (measurement (* |0> <0|) (* |1> <1|))
verdict: proved
proof: {}
