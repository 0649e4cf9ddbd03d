certificate: 1
statement:
  claim: (== (steps scrub (= input |1>)) 3)
  programs:
    scrub: (lambda (letrec (bind (go q) (if (app (meas) q) (app go (app H (app (new) (tt)))) (app (new)
      (ff)))) (bind (go) go) qbit qbit))
verdict: proved
proof:
  everywhere:
    explore: '32'
    loops:
      ((start scrub ()) ends 1): (sparse 2 2 (0 0 1) (1 1 5))
      ((start scrub ()) ends 3): (sparse 1 1 (0 0 4))
      ((start scrub ()) cost 1): (sparse 2 2 (0 0 1) (1 1 11))
      ((start scrub ()) cost 3): (sparse 1 1 (0 0 8))
