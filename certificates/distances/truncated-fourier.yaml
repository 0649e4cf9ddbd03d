certificate: 1
statement:
  claim: (and (< (+ (* 2 (sin (/ pi 8))) (- 1e-6)) (distance fourier truncated)) (< (distance fourier
    truncated) (+ (* 2 (sin (/ pi 8))) 1e-6)))
  programs:
    fourier: (qasm (qubits q[0] q[1] q[2]) (variables) (inputs q[0] q[1] q[2]) (outputs q[0] q[1] q[2])
      (h q[0]) (cp (/ pi 2) q[1] q[0]) (cp (/ pi 4) q[2] q[0]) (h q[1]) (cp (/ pi 2) q[2] q[1]) (h q[2]))
    truncated: (qasm (qubits q[0] q[1] q[2]) (variables) (inputs q[0] q[1] q[2]) (outputs q[0] q[1] q[2])
      (h q[0]) (cp (/ pi 2) q[1] q[0]) (h q[1]) (cp (/ pi 2) q[2] q[1]) (h q[2]))
verdict: proved
proof:
  everywhere:
    method: enclosures
    precision: '128'
    offers:
      (above (< (+ (* 2 (sin (/ pi 8))) (- 1e-6)) (distance fourier truncated))): (tests () (ket 1 8)
        (59 0) ((() (((entries 10 (0 -199032864766430 0) (1 199032864766430 0) (2 0 -199032864766430)
        (3 0 199032864766430) (4 76166579842274 -183882390054792) (5 -76166579842274 183882390054792)
        (6 183882390054792 76166579842274) (7 -183882390054792 -76166579842274))) ((entries 10 (0 199032864766430
        0) (1 -199032864766430 0) (2 0 199032864766430) (3 0 -199032864766430) (4 76166579842274 -183882390054792)
        (5 -76166579842274 183882390054792) (6 183882390054792 76166579842274) (7 -183882390054792 -76166579842274)))))))
      (below (< (distance fourier truncated) (+ (* 2 (sin (/ pi 8))) 1e-6)) ()): (split (59 0) ((() (((mix
        0 (0 418032532141232637 652366706183318188) (1 -91247657564538520 -509608068330592905))) ((mix
        0 (0 -435902003742078915 279313374997142740) (1 762684574993350214 -136549464781433285)))))) ())
