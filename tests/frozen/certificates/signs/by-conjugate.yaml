certificate: 1
statement:
  claim: (!= (conj z) 0)
  parameters:
    z: complex
  assume:
  - (!= z 0)
verdict: proved
proof:
  everywhere:
    signs:
    - (!= (+ (- (var (re z))) (* i (var (im z)))) (by (conj (!= (+ (- (var (re z))) (* -1 i (var (im z))))))))
  at:
    point:
      z: '1'
