certificate: 1
statement:
  claim: (monotone signalling)
  define:
    Cross: (+ |0000> |0110> |1001> |1111>)
  programs:
    signalling: (strategy (move q1 - () 2) (move r1 + (q1) 2) (move q2 - () 2) (move r2 + (q2) 2) (event
      a q1 ()) (event ar r1 (a)) (event b q2 ()) (event br r2 (b)) (value (a ar) (/ (eye 4) 2)) (value
      (b br) (/ (eye 4) 2)) (value (a ar b br) (* Cross (dagger Cross))))
verdict: refuted
proof:
  at:
    counterexample:
      goal: (drop (a ar b))
      input: (sparse 1 1 (0 0 1))
      test: (sparse 8 1 (0 0 1))
