certificate: 1
statement:
  claim: (<= (distance turn I) 0.3)
  programs:
    turn: (qasm (qubits q) (variables) (inputs q) (outputs q) (ry 0.3 q))
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (below (<= (distance turn I) 0.3) ()): (split (59 0) ((() (((entries 10 (0 141918319440722 0) (1
        -164978862854934 0) (2 164978862854934 0) (3 141918319440722 0))) ((entries 10 (0 -164978862854934
        0) (1 -141918319440722 0) (2 141918319440722 0) (3 -164978862854934 0)))))) ())
