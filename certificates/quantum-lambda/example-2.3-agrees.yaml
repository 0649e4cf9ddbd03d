certificate: 1
statement:
  claim: (== (+ (prob epr_measured (= outcome (pair ff ff))) (prob epr_measured (= outcome (pair tt tt))))
    1)
  programs:
    epr: (lambda (lam (bind (u) (app CX (pair (app H (app (new) (ff))) (app (new) (ff))))) 1))
    epr_measured: (lambda (unpair (app epr (skip)) (bind (a b) (pair (app (meas) a) (app (meas) b)))))
verdict: proved
proof: {}
