certificate: 1
statement:
  claim: (<= (distance exact rounded) 3e-6)
  programs:
    exact: (qasm (qubits q[0] q[1] q[2] q[3] q[4] q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (variables) (inputs
      q[0] q[1] q[2] q[3] q[4] q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (outputs q[0] q[1] q[2] q[3] q[4]
      q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (h q[0]) (h q[1]) (h q[2]) (h q[3]) (h q[4]) (h q[5]) (h q[6])
      (h q[7]) (h q[8]) (h q[9]) (h q[10]) (h q[11]) (rz (/ pi 2) q[0]) (cx q[0] q[1]))
    rounded: (qasm (qubits q[0] q[1] q[2] q[3] q[4] q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (variables)
      (inputs q[0] q[1] q[2] q[3] q[4] q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (outputs q[0] q[1] q[2] q[3]
      q[4] q[5] q[6] q[7] q[8] q[9] q[10] q[11]) (rx 1.5708 q[0]) (h q[0]) (h q[1]) (h q[2]) (h q[3])
      (h q[4]) (h q[5]) (h q[6]) (h q[7]) (h q[8]) (h q[9]) (h q[10]) (h q[11]) (cx q[0] q[1]))
verdict: refuted
proof:
  at:
    counterexample:
      goal: channels
    method: paths
    precision: '128'
    offers:
      different: ((input 0 0 0 0 0 0 0 0 0 0 0 0) ((right 1) (left d) (right 3) (sum e 1) (right b) (left
        1) (change 3 4) (right 1) (change 1 8000) (join) (sum 24 18) (sum 23 17) (sum 22 b) (sum 21 a)
        (sum 20 9) (sum 1f 8) (sum 1e 7) (sum 1d 6) (sum 1c 5) (sum 1b 4) (sum 1a 1) (sum 19 2) (sum 16)
        (sum 15) (sum 14) (sum 13) (sum 12) (sum 11) (sum 10) (sum e) (sum d) (sum c) (sum 3) (close)
        (expand) (finish f)) left ())
