certificate: 1
statement:
  claim: (>= (steps trap) (+ 1 (prob look (= outcome one))))
  programs:
    trap: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* |1> <1|))))
    look: (process (initial s) (final zero one) (s (zero <0|) (one <1|)))
verdict: proved
proof:
  everywhere:
    weight: '1099511627776'
    loops:
      ((start trap ()) ends s): (sparse 2 2 (0 0 1))
      ((start trap ()) cost s): (sparse 2 2 (0 0 1))
    signs:
    - (>= (* 1099511627774 (var (rho 2 1 1))) (states (sparse 2 2 (1 1 1099511627774)) (factors (sparse
      2 1 (1 0 1)) (1099511627774))))
