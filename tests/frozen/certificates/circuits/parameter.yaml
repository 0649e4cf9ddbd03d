certificate: 1
statement:
  claim: (== turn (+ (kron (* |0> <0|) I) (kron (* |1> <1|) (Rz (- a)))))
  parameters:
    a: angle
  programs:
    turn: (qasm (qubits q[0] q[1]) (variables) (inputs q[0] q[1]) (outputs q[0] q[1]) (crz (* -1 a) q[0]
      q[1]))
verdict: proved
proof:
  at:
    point:
      a: '0'
