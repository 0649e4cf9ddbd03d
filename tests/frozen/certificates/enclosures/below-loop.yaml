certificate: 1
statement:
  claim: (< (distance drifting H) 0.002)
  programs:
    drifting: (process (initial s) (final f) (s (f (* (sqrt (/ 1 2)) H)) (s (* (sqrt (/ 1 2)) (Rz 0.001)))))
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (below (< (distance drifting H) 0.002) ()): (split (89 16) ((() (((entries 36 (0 141197563360983
        5806529188306) (1 -8171986653352 141080424986711) (2 141197563360983 5806529188306) (3 8171986653352
        -141080424986711))) ((entries 36 (0 -143490200710489 0) (1 -2404694288597 143470049645613) (2
        -143490200710489 0) (3 2404694288597 -143470049645613)))))) ())
