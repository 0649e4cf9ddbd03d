certificate: 1
statement:
  claim: (== (then damping (channel (+ (* |0> <0|) (* (sqrt (+ 1 (- q))) |1> <1|)) (* (sqrt q) |0> <1|)))
    (channel (+ (* |0> <0|) (* (sqrt (* (+ 1 (- p)) (+ 1 (- q)))) |1> <1|)) (* (sqrt (+ p q (- (* p q))))
    |0> <1|)))
  parameters:
    p: real
    q: real
  assume:
  - (<= 0 p)
  - (<= p 1)
  - (<= 0 q)
  - (<= q 1)
  define:
    damping: (channel (+ (* |0> <0|) (* (sqrt (+ 1 (- p))) |1> <1|)) (* (sqrt p) |0> <1|))
verdict: proved
proof:
  everywhere:
    signs:
    - (>= (+ 1 (* -1 (var p)) (* (var p) (var q)) (* -1 (var q))) (by (+ (* (> 1) (* (>= (+ 1 (* -1 (var
      p)))) (>= (+ 1 (* -1 (var q)))))))))
    - (>= (+ (var p) (* -1 (var p) (var q)) (var q)) (by (+ (* (> 1) (>= (var p))) (* (> 1) (* (>= (+
      1 (* -1 (var p)))) (>= (var q)))))))
    - (== (+ (sqrt (+ 1 (* -1 (var p)) (* (var p) (var q)) (* -1 (var q)))) (* -1 (sqrt (+ 1 (* -1 (var
      p)))) (sqrt (+ 1 (* -1 (var q)))))) (squares (sqrt (+ 1 (* -1 (var p)) (* (var p) (var q)) (* -1
      (var q))))))
    - (>= (* (sqrt (+ 1 (* -1 (var p)) (* (var p) (var q)) (* -1 (var q)))) (sqrt (+ 1 (* -1 (var p))))
      (sqrt (+ 1 (* -1 (var q))))) (by (+ (* (> 1) (* (* (sqrt (>= (+ 1 (* -1 (var p)) (* (var p) (var
      q)) (* -1 (var q))))) (sqrt (>= (+ 1 (* -1 (var p)))))) (sqrt (>= (+ 1 (* -1 (var q))))))))))
  at:
    point:
      p: '0'
      q: '0'
