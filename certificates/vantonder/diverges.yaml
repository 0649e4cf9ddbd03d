certificate: 1
statement:
  claim: (== (prob omega) 0)
  programs:
    omega: (vantonder (app (lam (!) (bind (x) (app x (! x)))) (! (lam (!) (bind (x) (app x (! x))))))
      0)
verdict: proved
proof:
  everywhere:
    explore: '32'
