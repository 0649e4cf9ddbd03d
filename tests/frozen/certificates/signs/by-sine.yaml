certificate: 1
statement:
  claim: (> (sin t) 0)
  parameters:
    t: angle
  assume:
  - (< 0 t)
  - (< t pi)
verdict: proved
proof:
  everywhere:
    precision: '128'
    signs:
    - (> (+ (* 1/2 i (exp (* i (* -1 (var t))))) (* -1/2 i (exp (* i (var t))))) (by (+ (* (> 2) (* (sin
      > (* 1/2 (var t))) (sin > (+ (* 1/2 pi) (* -1/2 (var t)))))))))
    - (> (* 1/2 (var t)) (by (* (> 1/2) (> (var t)))))
    - (> (+ pi (* -1/2 (var t))) (by (+ (* (> 1/2) (> pi)) (* (> 1/2) (> (+ pi (* -1 (var t))))))))
    - (> (+ (* 1/2 pi) (* -1/2 (var t))) (by (* (> 1/2) (> (+ pi (* -1 (var t)))))))
    - (> (+ (* 1/2 pi) (* 1/2 (var t))) (by (+ (* (> 1/2) (> pi)) (* (> 1/2) (> (var t))))))
  at:
    point:
      t: (* 1/2 pi)
    precision: '64'
