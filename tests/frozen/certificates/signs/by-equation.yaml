certificate: 1
statement:
  claim: (== (^ x 2) (^ y 2))
  parameters:
    x: real
    y: real
  assume:
  - (== x y)
verdict: proved
proof:
  everywhere:
    signs:
    - (== (+ (* -1 (^ (var x) 2)) (^ (var y) 2)) (by (+ (* (any 1) (* (== (+ (* -1 (var x)) (var y)))
      (any (var x)))) (* (any 1) (* (== (+ (* -1 (var x)) (var y))) (any (var y)))))))
  at:
    point:
      x: '0'
      y: '0'
