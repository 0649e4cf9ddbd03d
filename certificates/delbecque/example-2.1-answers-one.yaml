certificate: 1
statement:
  claim: (== (play Psi (= ask (list MZ)) (= answers (list 1))) (* b (conj b)))
  parameters:
    a: complex
    b: complex
  assume:
  - (== (+ (* a (conj a)) (* b (conj b))) 1)
  define:
    Psi: (+ (* a |0>) (* b |1>))
    MZ: (measurement (* |0> <0|) (* |1> <1|))
verdict: proved
proof:
  everywhere:
    signs:
    - (== (+ -1 (^ (var (im a)) 2) (^ (var (im b)) 2) (^ (var (re a)) 2) (^ (var (re b)) 2)) (by (* (!=
      -1) (== (+ 1 (* -1 (^ (var (im a)) 2)) (* -1 (^ (var (im b)) 2)) (* -1 (^ (var (re a)) 2)) (* -1
      (^ (var (re b)) 2)))))))
  at:
    point:
      a: i
      b: '0'
