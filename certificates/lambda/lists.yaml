certificate: 1
statement:
  claim: (== (state reverse_three) (* |100> <100|))
  programs:
    reverse_three: (lambda (letrec (bind (rev p) (unpair p (bind (todo done) (match (app (split) todo)
      (bind (u) done) (bind (c) (unpair c (bind (h t) (app rev (pair t (cons h done)))))))))) (bind (rev)
      (app rev (pair (cons (app (new) (ff)) (cons (app (new) (ff)) (cons (app (new) (tt)) (nil)))) (nil))))
      (* (list qbit) (list qbit)) (list qbit)))
verdict: proved
proof:
  everywhere:
    explore: '32'
