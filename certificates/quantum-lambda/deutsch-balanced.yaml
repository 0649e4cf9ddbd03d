certificate: 1
statement:
  claim: (== (prob balanced_oracles (= outcome (pair tt tt))) 1)
  define:
    Same: CX
    Flipped: (* (kron I X) CX)
  programs:
    deutsch: (lambda (lam (bind (oracle) (unpair (app oracle (pair (app H (app (new) (ff))) (app H (app
      (new) (tt))))) (bind (x y) (app (meas) (app H x))))) (-o (* qbit qbit) (* qbit qbit))))
    balanced_oracles: (lambda (pair (app deutsch Same) (app deutsch Flipped)))
verdict: proved
proof: {}
