certificate: 1
statement:
  claim: (== (play Bell (= ask (list IsBell)) (= answers (list 0))) 1)
  define:
    Bell: (/ (+ |00> |11>) (sqrt 2))
    IsBell: (measurement (* Bell (dagger Bell)) (+ (eye 4) (- (* Bell (dagger Bell)))))
verdict: proved
proof: {}
