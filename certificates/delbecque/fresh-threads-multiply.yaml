certificate: 1
statement:
  claim: (== (play Bloch (= ask (list MZ MZ)) (= answers (list 0 1)) (= threads fresh)) (* (^ (cos (/
    theta 2)) 2) (^ (sin (/ theta 2)) 2)))
  parameters:
    theta: angle
    phi: angle
  define:
    MZ: (measurement (* |0> <0|) (* |1> <1|))
    Bloch: (* (Rz phi) (Ry theta) |0>)
verdict: proved
proof:
  at:
    point:
      theta: '0'
      phi: '0'
