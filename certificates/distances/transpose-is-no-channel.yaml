certificate: 1
statement:
  claim: (>= (distance Transpose (* 0 I)) 2)
  define:
    Transpose: (choi SWAP 2)
verdict: proved
proof:
  everywhere:
    method: enclosures
    positive:
      (((above (<= 2 (distance Transpose (* 0 I)))) ()) above): (factors (sparse 4 1 (1 0 1) (2 0 -1))
        (1))
      (((above (<= 2 (distance Transpose (* 0 I)))) ()) below): (factors (sparse 4 3 (0 0 1) (1 1 1) (2
        1 1) (3 2 1)) (2 1 2))
    offers:
      (above (<= 2 (distance Transpose (* 0 I)))): (exact () (sparse 2 2 (0 0 1) (1 1 1)) ((() (sparse
        4 4 (0 0 1) (1 2 1) (2 1 1) (3 3 1)))))
