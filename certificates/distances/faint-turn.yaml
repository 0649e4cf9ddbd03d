certificate: 1
statement:
  claim: (and (< 2.85e-12 (distance I (Rz (/ pi (^ 2 40))))) (< (distance I (Rz (/ pi (^ 2 40)))) 2.86e-12))
verdict: proved
proof:
  everywhere:
    method: enclosures
    offers:
      (above (< 2.85e-12 (distance I (Rz (/ pi (^ 2 40)))))): (tests () |+> (89 0) ((() (((entries 41
        (0 199032864766430 0) (1 284 -199032864766430))) ((entries 41 (0 199032864766430 0) (1 -284 199032864766430)))))))
      (below (< (distance I (Rz (/ pi (^ 2 40)))) 2.86e-12) ()): (split (89 0) ((() (((entries 22 (0 -176388283806008
        0) (3 -252 176388283806008))) ((entries 22 (0 -176388283806008 0) (3 252 -176388283806008))))))
        ())
