certificate: 1
statement:
  claim: (== (prob copy_the_measurement (= outcome (pair !|0> !|1>))) (/ 1 4))
  programs:
    copy_the_measurement: (vantonder (app (lam (!) (bind (x) (pair x x))) (! (app (M 1) (value (/ (+ |0>
      |1>) (sqrt 2)))))) 0)
verdict: proved
proof:
  everywhere:
    explore: '32'
