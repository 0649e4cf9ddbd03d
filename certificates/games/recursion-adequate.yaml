certificate: 1
statement:
  claim: (adequate retry (= unfold 4))
  programs:
    retry: (lambda (letrec (bind (f u) (if (app (meas) (app H (app (new) (ff)))) (skip) (app f (skip))))
      (bind (f) (app f (skip))) 1 1))
verdict: proved
proof: {}
