title: Signs of scalars
parameters: {x: real, y: real, t: angle, z: complex}
claims:
  constant: 3.14 < pi < 22/7
  constant-refuted: {claim: sqrt(2) <= 1.414, expect: refuted}
  by-square: x^2 - 2*x + 1 >= 0
  by-conjugate: {claim: conj(z) != 0, assume: [z != 0]}
  by-root: {claim: sqrt(x) > 0, assume: [x > 0]}
  by-inverse: {claim: 1/x > 0, assume: [x > 0]}
  by-sine: {claim: sin(t) > 0, assume: [0 < t < pi]}
  by-equation: {claim: x^2 == y^2, assume: [x == y]}
  strict: {claim: x > 0, assume: [x >= 0, x != 0]}
  divides: {claim: x != 0, assume: [x*y == 1]}
  squeeze: {claim: x == 0, assume: [x^2 <= 0]}
  squares: {claim: sqrt(x)*sqrt(y) == sqrt(x*y), assume: [x >= 0, y >= 0]}
  angle: arccos(3/5) + arccos(4/5) == pi/2
  cover-range: {claim: cos(t) > 1/2, assume: [0 <= t <= 1, t^2 <= 1/4]}
  cover-turns: cos(t) + 3 > 0
  point-refuted: {claim: z*conj(z) < 1, assume: [z + conj(z) == 0], expect: refuted}
