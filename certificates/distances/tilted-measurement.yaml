certificate: 1
statement:
  claim: (and (< 0.019999 (distance look tilted)) (< (distance look tilted) 0.02))
  programs:
    look: (process (initial s) (final zero one) (s (zero <0|) (one <1|)))
    tilted: (process (initial s) (final zero one) (s (zero (* <0| (Ry 0.02))) (one (* <1| (Ry 0.02)))))
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (above (< 0.019999 (distance look tilted))): (tests () (sparse 2 2 (0 0 1) (1 1 1)) (59 0) ((zero
        (((entries 11 (0 -200025537038123 0) (1 -198035216683485 0))) ((entries 11 (0 198035216683485
        0) (1 -200025537038123 0))))) (one (((entries 11 (0 -198035216683485 0) (1 200025537038123 0)))
        ((entries 11 (0 -200025537038123 0) (1 -198035216683485 0)))))))
      (below (< (distance look tilted) 0.02) ()): (split (59 0) ((zero (((entries 8 (0 -160019096128030
        0) (1 -158426853113110 0))) ((entries 8 (0 158426853113110 0) (1 -160019096128030 0))))) (one
        (((entries 8 (0 -158426853113110 0) (1 160019096128030 0))) ((entries 8 (0 -160019096128030 0)
        (1 -158426853113110 0)))))) ())
