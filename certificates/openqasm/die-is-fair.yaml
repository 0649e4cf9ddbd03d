certificate: 1
statement:
  claim: (== (prob die (= outcome (where (face 4)))) (/ 1 6))
  programs:
    die: (qasm (qubits q[0] q[1] q[2]) (variables face[0] face[1] face[2] t#1) (inputs) (outputs face[0]
      face[1] face[2]) (set t#1 (bits face[0] face[1] face[2])) (while (| 0 (| (== t#1 0) (== t#1 7)))
      (h q[0]) (h q[1]) (h q[2]) (measure q[0] face[0]) (measure q[1] face[1]) (measure q[2] face[2])
      (set t#1 (bits face[0] face[1] face[2]))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start (outcome die (bits 0 0 1)) ()) ends n0): (sparse 1 1 (0 0 2/3))
      ((start (outcome die (bits 0 0 1)) ()) ends n3): (sparse 2 2 (0 0 5/6) (1 1 1))
      ((start (outcome die (bits 0 0 1)) ()) ends n1): (sparse 4 4 (0 0 1) (1 1 2))
      ((start (outcome die (bits 0 0 1)) ()) ends n13): (sparse 1 1 (0 0 2/3))
      ((start (outcome die (bits 0 0 1)) ()) ends n6): (sparse 2 2 (1 1 5/6))
      ((start (outcome die (bits 0 0 1)) ()) ends n2): (sparse 4 4 (3 3 1))
