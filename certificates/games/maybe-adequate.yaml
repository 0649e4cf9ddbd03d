certificate: 1
statement:
  claim: (adequate maybe)
  programs:
    maybe: (lambda (if (app (meas) (app H (app (new) (ff)))) (skip) (bot)))
verdict: proved
proof: {}
