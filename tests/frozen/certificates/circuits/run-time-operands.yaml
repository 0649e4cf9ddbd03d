certificate: 1
statement:
  claim: (== (prob indexed (= outcome (where (c 1)))) (/ 1 2))
  programs:
    indexed: (qasm (qubits q[0] q[1]) (variables c n t#1 t#2) (inputs) (outputs c) (set n 0) (h q[0])
      (measure q[0] c) (reset q[0]) (block exit#1 (while 1 (if c ((exit exit#1)) ()) (set n 1) (exit exit#1)))
      (set t#1 n) (set t#2 (if (< t#1 0) (+ t#1 2) t#1)) (rx (* pi (int n)) (at t#2 q[0] q[1])) (negctrl
      q[0] (x q[1])) (measure q[1] c))
verdict: proved
proof: {}
