certificate: 1
statement:
  claim: (adequate scrub (= unfold 2))
  programs:
    scrub: (lambda (letrec (bind (go q) (if (app (meas) q) (app go (app H (app (new) (tt)))) (app (new)
      (ff)))) (bind (go) go) qbit qbit))
verdict: proved
proof: {}
