certificate: 1
statement:
  claim: (== (then bit_flip (channel (* (sqrt (+ 1 (- q))) I) (* (sqrt q) X))) (channel (* (sqrt (+ (*
    (+ 1 (- p)) (+ 1 (- q))) (* p q))) I) (* (sqrt (+ (* p (+ 1 (- q))) (* q (+ 1 (- p))))) X)))
  parameters:
    p: real
    q: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  - (<= 0 q)
  - (<= q 1)
  define:
    bit_flip: (channel (* (sqrt (+ 1 (- p))) I) (* (sqrt p) X))
verdict: proved
proof:
  everywhere:
    signs:
    - (>= (+ 1 (* -1 (var p)) (* 2 (var p) (var q)) (* -1 (var q))) (by (+ (* (> 1) (* (>= (var p)) (>=
      (var q)))) (* (> 1) (* (>= (+ 1 (* -1 (var p)))) (>= (+ 1 (* -1 (var q)))))))))
    - (>= (+ (var p) (* -2 (var p) (var q)) (var q)) (by (+ (* (> 1) (* (>= (var p)) (>= (+ 1 (* -1 (var
      q)))))) (* (> 1) (* (>= (+ 1 (* -1 (var p)))) (>= (var q)))))))
  at:
    point:
      p: '0'
      q: '0'
