certificate: 1
statement:
  claim: (== (state spin (= input |0>)) (matrix ((/ 35 51) (/ 4 51)) ((/ 4 51) (/ 16 51))))
  define:
    R: (matrix ((/ 3 5) (/ (- 4) 5)) ((/ 4 5) (/ 3 5)))
  programs:
    spin: (process (initial q) (final f) (q (f (/ I (sqrt 2))) (q (/ R (sqrt 2)))))
verdict: proved
proof:
  everywhere:
    loops:
      ((state spin (= input |0>)) (map ()) q): (sparse 4 4 (0 0 322/289) (0 1 -304/2601) (0 2 304/2601)
        (0 3 322/289) (1 0 -304/2601) (1 1 256/289) (1 2 -256/289) (1 3 -304/2601) (2 0 304/2601) (2 1
        -256/289) (2 2 256/289) (2 3 304/2601) (3 0 322/289) (3 1 -304/2601) (3 2 304/2601) (3 3 322/289))
