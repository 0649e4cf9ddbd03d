certificate: 1
statement:
  claim: (== (+ (arccos (/ 3 5)) (arccos (/ 4 5))) (/ pi 2))
verdict: proved
proof:
  everywhere:
    precision: '64'
    signs:
    - (== (+ (* -1 (arccos 3/5)) (* -1 (arccos 4/5)) (* 1/2 pi)) (angle 2))
