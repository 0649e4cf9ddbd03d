certificate: 1
statement:
  claim: (== (prob either (= start b) (= input |+>)) (/ 1 2))
  programs:
    either: (process (initial a b) (final f) (a (f I)) (b (f (* |0> <0|))))
verdict: proved
proof: {}
