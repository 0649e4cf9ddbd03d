certificate: 1
statement:
  claim: (== (then turn turn_inverse) I)
  programs:
    turn: (qasm (qubits q[0]) (variables) (inputs q[0]) (outputs q[0]) (u (/ pi 3) (/ pi 5) (/ pi 2) q[0]))
    turn_inverse: (qasm (qubits q[0]) (variables) (inputs q[0]) (outputs q[0]) (u (/ (* -1 pi) 3) (/ (*
      -1 pi) 2) (/ (* -1 pi) 5) q[0]))
verdict: proved
proof: {}
