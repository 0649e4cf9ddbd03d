certificate: 1
statement:
  claim: (monotone both)
  parameters:
    w: real
  assume:
  - (<= 0 w)
  - (<= w 1)
  - (< w (/ 1 2))
  programs:
    both: (strategy (move f - () 1) (move fr + (f) 1) (move g - () 1) (move gr + (g) 1) (event a f ())
      (event ar fr (a)) (event b g ()) (event br gr (b)) (value (a ar) (/ 3 4)) (value (b br) (/ 3 4))
      (value (a ar b br) w))
verdict: refuted
proof:
  at:
    point:
      w: '0'
    counterexample:
      goal: (drop (a b))
      input: (sparse 1 1 (0 0 1))
      test: (sparse 1 1 (0 0 1))
