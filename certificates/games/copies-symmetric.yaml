certificate: 1
statement:
  claim: (symmetric (strategy fresh_qubits (= copies 3)))
  programs:
    fresh_qubits: (lambda (as (lam (bind (u) (app H (app (new) (ff)))) 1) (! (-o 1 qbit))))
verdict: proved
proof: {}
