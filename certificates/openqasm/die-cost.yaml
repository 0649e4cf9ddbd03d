certificate: 1
statement:
  claim: (== (steps die) (/ 4 3))
  programs:
    die: (qasm (qubits q[0] q[1] q[2]) (variables face[0] face[1] face[2] t#1) (inputs) (outputs face[0]
      face[1] face[2]) (set t#1 (bits face[0] face[1] face[2])) (while (| 0 (| (== t#1 0) (== t#1 7)))
      (h q[0]) (h q[1]) (h q[2]) (measure q[0] face[0]) (measure q[1] face[1]) (measure q[2] face[2])
      (set t#1 (bits face[0] face[1] face[2]))))
verdict: proved
proof:
  everywhere:
    loops:
      ((start die ()) ends n0): (sparse 1 1 (0 0 10/3))
      ((start die ()) ends n3): (sparse 2 2 (0 0 13/3) (1 1 1))
      ((start die ()) ends n1): (sparse 4 4 (0 0 16/3) (1 1 2) (2 2 1) (3 3 1))
      ((start die ()) ends n13): (sparse 1 1 (0 0 10/3))
      ((start die ()) ends n6): (sparse 2 2 (0 0 1) (1 1 13/3))
      ((start die ()) ends n2): (sparse 4 4 (0 0 1) (1 1 1) (2 2 2) (3 3 16/3))
      ((start die ()) cost n0): (sparse 1 1 (0 0 8/3))
      ((start die ()) cost n3): (sparse 2 2 (0 0 4))
      ((start die ()) cost n1): (sparse 4 4 (0 0 16/3))
      ((start die ()) cost n13): (sparse 1 1 (0 0 8/3))
      ((start die ()) cost n6): (sparse 2 2 (1 1 4))
      ((start die ()) cost n2): (sparse 4 4 (3 3 16/3))
