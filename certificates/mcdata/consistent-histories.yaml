certificate: 1
statement:
  claim: (consistent (* |0> <0|) (= ask (list MZ MX)))
  define:
    MZ: (measurement (* |0> <0|) (* |1> <1|))
    MX: (measurement (* |+> <+|) (* |-> <-|))
verdict: proved
proof: {}
