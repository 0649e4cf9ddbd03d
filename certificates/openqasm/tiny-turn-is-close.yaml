certificate: 1
statement:
  claim: (<= (distance tiny_turn I) 3e-12)
  programs:
    tiny_turn: (qasm (qubits q[0]) (variables) (inputs q[0]) (outputs q[0]) (rz (/ pi 1099511627776) q[0]))
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (below (<= (distance tiny_turn I) 3e-12) ()): (split (89 0) ((() (((entries 22 (0 -176388283806008
        0) (3 252 -176388283806008))) ((entries 22 (0 176388283806008 0) (3 252 -176388283806008))))))
        ())
