certificate: 1
statement:
  claim: (== (prob reset (= input |+>) (= reaches |0>)) 1)
  programs:
    reset: (process (initial i) (final f) (i (f (* |0> <0|)) (q (* |1> <1|))) (q (i (* |+> <+|) (* |->
      <-|))))
verdict: proved
proof:
  everywhere:
    explore: '32'
    loops:
      ((outcome ((prob reset (= input |+>) (= reaches |0>)) (start reset ())) hit) ends 0): (sparse 1
        1 (0 0 3))
      ((outcome ((prob reset (= input |+>) (= reaches |0>)) (start reset ())) hit) ends 2): (sparse 1
        1 (0 0 4))
      ((outcome ((prob reset (= input |+>) (= reaches |0>)) (start reset ())) hit) ends 3): (sparse 1
        1 (0 0 3))
