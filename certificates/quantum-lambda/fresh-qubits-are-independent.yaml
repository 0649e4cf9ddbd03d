certificate: 1
statement:
  claim: (== fresh_qubits |++>)
  programs:
    fresh_qubits: (lambda (let (lam (bind (u) (app H (app (new) (ff)))) 1) (bind (plus) (pair (app plus
      (skip)) (app plus (skip)))) (! (-o 1 qbit))))
verdict: proved
proof: {}
