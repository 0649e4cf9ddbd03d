certificate: 1
statement:
  claim: (== (prob j (= outcome (where (s1 0)))) (/ 1 2))
  parameters:
    a: angle
  programs:
    j: (pattern (inputs 1) (outputs ascending) (N 2) (E 1 2) (M 1 XY (- a) () ()) (X 2 (1)))
verdict: proved
proof:
  at:
    point:
      a: '0'
