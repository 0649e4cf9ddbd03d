certificate: 1
statement:
  claim: (and (< 0.000999 (distance drifting H)) (< (distance drifting H) 0.001001))
  programs:
    drifting: (process (initial try) (final done) (try (done (* (sqrt (/ 1 2)) H)) (try (* (sqrt (/ 1
      2)) (Rz 0.001)))))
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (above (< 0.000999 (distance drifting H))): (tests () |+> (89 64) ((() (((entries 41 (0 198883534253450
        0) (1 0 -199182083323578))) ((entries 41 (0 -199182083323578 0) (1 0 -198883534253450)))))))
      (below (< (distance drifting H) 0.001001) ()): (split (89 64) ((() (((entries 36 (0 142416250744691
        0) (1 -213624153592 142416090526652) (2 142416250744691 0) (3 213624153592 -142416090526652)))
        ((entries 36 (0 142416250744691 0) (1 213624153592 -142416090526652) (2 142416250744691 0) (3
        -213624153592 142416090526652)))))) ())
