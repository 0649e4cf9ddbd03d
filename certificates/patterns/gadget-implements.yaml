certificate: 1
statement:
  claim: (== gadget (* CX (kron I (Rz alpha)) CX))
  parameters:
    alpha: angle
  programs:
    gadget: (pattern (inputs 1 2) (outputs ascending) (E 1 3) (E 2 3) (M 3 YZ alpha () ()) (Z 1 (3)) (Z
      2 (3)))
verdict: proved
proof:
  at:
    point:
      alpha: '0'
