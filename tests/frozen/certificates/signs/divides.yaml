certificate: 1
statement:
  claim: (!= x 0)
  parameters:
    x: real
    y: real
  assume:
  - (== (* x y) 1)
verdict: proved
proof:
  everywhere:
    signs:
    - (!= (* -1 (var x)) (divides (* -1 (var y))))
    - (!= (* (var x) (var y)) (by (+ (* (!= 1)) (+ (* (any -1) (* (== (+ 1 (* -1 (var x) (var y)))) (any
      1)))))))
  at:
    point:
      x: '1'
      y: '1'
