certificate: 1
statement:
  claim: (== (play Bloch (= ask (list MZ MX)) (= answers (list 0 1))) (decoherence Rho (list (* |0> <0|)
    (* |-> <-|)) (list (* |0> <0|) (* |-> <-|))))
  parameters:
    theta: angle
    phi: angle
  define:
    MZ: (measurement (* |0> <0|) (* |1> <1|))
    MX: (measurement (* |+> <+|) (* |-> <-|))
    Bloch: (* (Rz phi) (Ry theta) |0>)
    Rho: (* Bloch (dagger Bloch))
verdict: proved
proof:
  everywhere:
    positive:
      (input Rho): (characteristic)
  at:
    point:
      theta: '0'
      phi: '0'
