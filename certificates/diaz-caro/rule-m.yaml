certificate: 1
statement:
  claim: (== (prob biased (= outcome (pair !|1> _))) (/ 16 25))
  programs:
    biased: (vantonder (app (M 2) (value (+ (* (/ 3 5) |00>) (* (/ 4 5) i |11>)))) 0)
verdict: proved
proof: {}
