certificate: 1
statement:
  claim: (<= (steps retry) 2.1)
  programs:
    retry: (qasm (qubits q a) (variables b) (inputs q) (outputs q) (set b 1) (while b (reset a) (h a)
      (cx a q) (measure a b)))
verdict: proved
proof:
  everywhere:
    method: ranking
    offers:
      (heads (start retry ()) ()): (n0)
      (ranking (start retry ()) ()): ((6 128 0 0 0 0 0 128 0))
      (estimate (start retry ()) cost): ((50 2251799813685249 0 0 0 0 0 2251799813685249 0))
      (definite (start retry ()) (<= (steps retry) 2.1)): (7843588088912100521964208128 (56 2278661198716202
        0 0 0 0 0 2278661198716202 0))
