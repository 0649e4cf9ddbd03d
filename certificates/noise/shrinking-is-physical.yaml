certificate: 1
statement:
  claim: (superoperator shrinking)
  parameters:
    x: real
  assume:
  - (<= (/ (- 1) 3) x)
  - (<= x 1)
  define:
    Wire: (* (+ |00> |11>) (+ <00| <11|))
    shrinking: (choi (+ (* x Wire) (/ (* (+ 1 (- x)) (eye 4)) 2)) 2)
verdict: proved
proof:
  everywhere:
    positive:
      (goal (positive in out)): (factors (sparse 4 4 (0 0 1) (1 1 1) (2 2 1) (3 0 (* 2 (var x) (/ 1 (+
        1 (var x))))) (3 3 1)) ((+ 1/2 (* 1/2 (var x))) (+ 1/2 (* -1/2 (var x))) (+ 1/2 (* -1/2 (var x)))
        (+ (* 1/2 (/ 1 (+ 1 (var x)))) (* (var x) (/ 1 (+ 1 (var x)))) (* -3/2 (^ (var x) 2) (/ 1 (+ 1
        (var x)))))))
    signs:
    - (!= (+ 1 (var x)) (by (* (!= 1) (> (+ 1 (var x))))))
    - (> (+ 1 (var x)) (by (+ (* (> 2/3) (> 1)) (* (> 1) (>= (+ 1/3 (var x)))))))
    - (>= (+ 1/2 (* 1/2 (var x))) (by (+ (* (> 1/3) (> 1)) (* (> 1/2) (>= (+ 1/3 (var x)))))))
    - (>= (+ 1/2 (* -1/2 (var x))) (by (* (> 1/2) (>= (+ 1 (* -1 (var x)))))))
    - (>= (+ (* 1/2 (/ 1 (+ 1 (var x)))) (* (var x) (/ 1 (+ 1 (var x)))) (* -3/2 (^ (var x) 2) (/ 1 (+
      1 (var x))))) (by (* (>= (+ 1/2 (var x) (* -3/2 (^ (var x) 2)))) (inverse (> (+ 1 (var x)))))))
    - (>= (+ 1/2 (var x) (* -3/2 (^ (var x) 2))) (by (+ (* (> 3/2) (* (>= (+ 1/3 (var x))) (>= (+ 1 (*
      -1 (var x)))))))))
  at:
    point:
      x: '0'
