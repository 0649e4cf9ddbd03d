certificate: 1
statement:
  claim: (< (distance trap I) 1.5)
  programs:
    trap: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* |1> <1|))))
verdict: proved
proof:
  everywhere:
    method: enclosures
    loops:
      ((start trap ()) (map ()) s): (sparse 4 4 (0 0 1))
    offers:
      (below (< (distance trap I) 1.5) ()): (split (89 solved) ((() (((entries 41 (0 -188233661768715
        0) (3 116334800799918 0))) ((entries 42 (0 94116830884358 0) (3 152284231284317 0)))))) ())
