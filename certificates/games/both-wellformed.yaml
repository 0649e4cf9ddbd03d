certificate: 1
statement:
  claim: (wellformed both)
  parameters:
    w: real
  assume:
  - (<= 0 w)
  - (<= w 1)
  programs:
    both: (strategy (move f - () 1) (move fr + (f) 1) (move g - () 1) (move gr + (g) 1) (event a f ())
      (event ar fr (a)) (event b g ()) (event br gr (b)) (value (a ar) (/ 3 4)) (value (b br) (/ 3 4))
      (value (a ar b br) w))
verdict: proved
proof:
  at:
    point:
      w: '0'
