certificate: 1
statement:
  claim: (== (play |+> (= ask (list MZ MX)) (= answers (list 0 1))) (/ 1 4))
  define:
    MZ: (measurement (* |0> <0|) (* |1> <1|))
    MX: (measurement (* |+> <+|) (* |-> <-|))
verdict: proved
proof: {}
