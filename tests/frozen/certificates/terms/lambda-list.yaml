certificate: 1
statement:
  claim: (== (prob head (= outcome tt)) 1)
  programs:
    head: (lambda (let (cons (tt) (nil)) (bind (l) (match (app (split) l) (bind (u) (bot)) (bind (c) (unpair
      c (bind (h t) h))))) (list (+ 1 1))))
verdict: proved
proof: {}
