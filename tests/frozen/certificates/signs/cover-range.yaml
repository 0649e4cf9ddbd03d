certificate: 1
statement:
  claim: (> (cos t) (/ 1 2))
  parameters:
    t: angle
  assume:
  - (<= 0 t)
  - (<= t 1)
  - (<= (^ t 2) (/ 1 4))
verdict: proved
proof:
  everywhere:
    precision: '32'
    signs:
    - (> (+ (cos (var t)) -1/2) (cover ((t 0 1)) ((+ 1/4 (- (^ (var t) 2)))) (t (0 1/4 0) (1/4 1/2 0)
      (1/2 5/8 0) (5/8 3/4 1) (3/4 1 1))))
  at:
    point:
      t: '0'
