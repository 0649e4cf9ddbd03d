certificate: 1
statement:
  claim: (== (state copy (= outcome (pair !|1> _))) (/ (* |1> <1|) 2))
  programs:
    copy: (vantonder (app (lam (!) (bind (b) (pair (! b) (app (value (+ (* |0> (dagger b)) (* |1> (dagger
      (* X b))))) (|0>))))) (app (M 1) (app H (|0>)))) 0)
verdict: proved
proof:
  everywhere:
    explore: '32'
