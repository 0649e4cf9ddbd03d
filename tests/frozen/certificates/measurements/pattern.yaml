certificate: 1
statement:
  claim: (== j (* H (Phase a)))
  parameters:
    a: angle
  programs:
    j: (pattern (inputs 1) (outputs ascending) (N 2) (E 1 2) (M 1 XY (- a) () ()) (X 2 (1)))
verdict: proved
proof:
  at:
    point:
      a: '0'
