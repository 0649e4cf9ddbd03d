certificate: 1
statement:
  claim: (<= (strategy retry (= unfold 2)) (strategy retry (= unfold 3)))
  programs:
    retry: (lambda (letrec (bind (f u) (if (app (meas) (app H (app (new) (ff)))) (skip) (app f (skip))))
      (bind (f) (app f (skip))) 1 1))
verdict: proved
proof:
  everywhere:
    maps:
      (map (<= (strategy retry (= unfold 2)) (strategy retry (= unfold 3)))): (0 2 3)
