certificate: 1
statement:
  claim: (== (prob reset (= input |1>) (= reaches |0>)) 1)
  programs:
    reset: (process (initial s) (final f) (s (f (* |0> <0|)) (s (* H |1> <1|))))
verdict: proved
proof:
  everywhere:
    explore: '32'
    loops:
      ((outcome ((prob reset (= input |1>) (= reaches |0>)) (start reset ())) hit) ends 1): (sparse 1
        1 (0 0 2))
