certificate: 1
statement:
  claim: (== scrub (channel (* |0> <0|) (* |0> <1|)))
  programs:
    scrub: (lambda (letrec (bind (go q) (if (app (meas) q) (app go (app H (app (new) (tt)))) (app (new)
      (ff)))) (bind (go) go) qbit qbit))
verdict: proved
proof:
  everywhere:
    explore: '32'
    loops:
      ((start (forget scrub) ()) (map ()) 1): (sparse 4 4 (0 0 1) (1 1 5))
      ((start (forget scrub) ()) (map ()) 3): (sparse 2 2 (0 0 4))
