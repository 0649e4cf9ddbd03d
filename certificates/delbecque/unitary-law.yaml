certificate: 1
statement:
  claim: (== (play flip (= input Bloch) (= ask (list MZ)) (= answers (list 0))) (play (* X Rho X) (= ask
    (list MZ)) (= answers (list 0))))
  parameters:
    theta: angle
    phi: angle
  define:
    MZ: (measurement (* |0> <0|) (* |1> <1|))
    Bloch: (* (Rz phi) (Ry theta) |0>)
    Rho: (* Bloch (dagger Bloch))
  programs:
    flip: (mcdata (inputs 1) (outputs ascending) 0 qubits-first (X 1 true x))
verdict: proved
proof:
  everywhere:
    positive:
      (input (* X Rho X)): (characteristic)
  at:
    point:
      theta: '0'
      phi: '0'
