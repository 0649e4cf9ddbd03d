certificate: 1
statement:
  claim: (terminates spin)
  define:
    R: (matrix ((/ 3 5) (/ (- 4) 5)) ((/ 4 5) (/ 3 5)))
  programs:
    spin: (process (initial q) (final f) (q (f (/ I (sqrt 2))) (q (/ R (sqrt 2)))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start spin ()) ends q): (sparse 2 2 (0 0 2) (1 1 2))
