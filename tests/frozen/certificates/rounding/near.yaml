certificate: 1
statement:
  claim: (<= (distance exact rounded) 4e-6)
  programs:
    exact: (qasm (qubits q[0] q[1] q[2] q[3] q[4] q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (variables) (inputs
      q[0] q[1] q[2] q[3] q[4] q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (outputs q[0] q[1] q[2] q[3] q[4]
      q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (h q[0]) (h q[1]) (h q[2]) (h q[3]) (h q[4]) (h q[5]) (h q[6])
      (h q[7]) (h q[8]) (h q[9]) (h q[10]) (h q[11]) (rz (/ pi 2) q[0]) (cx q[0] q[1]))
    rounded: (qasm (qubits q[0] q[1] q[2] q[3] q[4] q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (variables)
      (inputs q[0] q[1] q[2] q[3] q[4] q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (outputs q[0] q[1] q[2] q[3]
      q[4] q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (rx 1.5708 q[0]) (h q[0]) (h q[1]) (h q[2]) (h q[3])
      (h q[4]) (h q[5]) (h q[6]) (h q[7]) (h q[8]) (h q[9]) (h q[10]) (h q[11]) (cx q[0] q[1]))
verdict: proved
proof:
  everywhere:
    method: paths
    precision: '128'
    offers:
      (equal (goal channels)): (unit ((right 1) (left 1) (sum 1 d) (left c) (right 1) (round 4000 3) (right
        2) (sum 18 19) (right 1) (sum 2 18) (right 1) (sum 3 2) (right 1) (sum 4 2) (right 1) (sum 5 2)
        (right 1) (sum 6 2) (right 1) (sum 7 2) (right 1) (sum 8 2) (right 1) (sum 9 2) (right 1) (sum
        a 2) (right 1) (sum b 2) (right 1) (sum c 17) (left 1) (right 1) (change 1 4000) (join) (sum 18)
        (sum 17) (sum 16) (sum 15) (sum 14) (sum 13) (sum 12) (sum 11) (sum 10) (sum f) (sum e) (sum d)
        (sum c) (sum b) (sum a) (sum 9) (sum 8) (sum 7) (sum 6) (sum 5) (sum 4) (sum 3) (sum 2) (sum 1)
        (close) (finish)))
