# Claims whose truth is textbook or follows by calculus, and which the search must go on deciding.
parameters: {alpha: angle, beta: angle, theta: angle, p: real, q: real, x: real, y: real, z: real, w: real, a: complex, b: complex}
assume: [0 <= p <= 1, 0 <= q <= 1]
programs:
  nudge: {language: process, final: [f], source: 's = [|0><0|].f + [Ry(theta)*|1><1|].s'}
  geo: {language: process, final: [f], source: 's = [sqrt(p)*X].f + [sqrt(1-p)*I].s'}
  spin: {language: process, final: [f], source: 's = [sqrt(p)*I].f + [sqrt(1-p)*Rz(theta)].s'}
  ruin:
    language: process
    final: [lose, win]
    source: |
      one = [sqrt(p)].two + [sqrt(1-p)].lose
      two = [sqrt(p)].win + [sqrt(1-p)].one
  damp: {language: process, final: [f], source: 's = [|0><0| + sqrt(1 - p)*|1><1|, sqrt(p)*|0><1|].f'}
  look: {language: process, final: [zero, one], source: 's = [<0|].zero + [<1|].one'}
  double: {language: process, final: [f], source: 's = [|0><0|].f + [Ry(2*alpha)*|1><1|].s'}
claims:
  n1: prob(nudge, input=|0>) == 1
  n2: prob(nudge, input=|+>) >= 1/2
  n3: {claim: terminates(nudge), assume: [0 < theta < pi]}
  n4: {claim: terminates(nudge), assume: [sin(theta) != 0]}
  n5: {claim: 'steps(nudge) >= 1'}
  n6: {claim: 'steps(nudge) <= 3', assume: [cos(theta) <= 0]}
  n7: superoperator(nudge)
  n8: nudge <= channel(|0><0|, |0><1|)
  g1: {claim: geo == X, assume: [p > 0]}
  g2: geo <= X
  g3: {claim: geo == X, expect: refuted}
  g4: {claim: steps(geo) == 1/p, assume: [p != 0]}
  g5: {claim: steps(geo) <= 10, assume: [p >= 0.1]}
  s1: {claim: terminates(spin), assume: [p > 0]}
  s2: {claim: 'trace(X*state(spin, input=|+>)) == p*(1-(1-p)*cos(theta))/(1-2*(1-p)*cos(theta)+(1-p)^2)', assume: [p > 0]}
  r1: prob(ruin, outcome="win") == p^2/(1-p+p^2)
  r2: terminates(ruin)
  r3: steps(ruin) <= 2.16
  r4: steps(ruin) <= 1 + 2/sqrt(3)
  r5: {claim: steps(ruin) <= 2.15, expect: refuted}
  d1: state(damp, input=|+>) <= I
  d2: state(damp, input=|+>) >= 0
  d3: prob(then(damp, look), outcome="zero") >= p
  d4: {claim: deterministic(damp), expect: refuted}
  d5: {claim: deterministic(damp), assume: [p == 0]}
  d6: prob(look, outcome="zero")*prob(look, outcome="one") <= 1/4
  d7: 'channel(sqrt(p)*|0><1|) <= damp'
  d8: adequate(damp)
  i1: x^2 + y^2 >= 2*x*y
  i2: 3*cos(alpha) + 4*sin(alpha) <= 5
  i3: sin(alpha)*cos(alpha) <= 1/2
  i4: x^4 - x + 1 > 0
  i5: p^2*(1-p) <= 4/27
  i6: {claim: p*q*(1-p-q) <= 1/27, assume: [p + q <= 1]}
  i7: (x*z + y*w)^2 <= (x^2+y^2)*(z^2+w^2)
  i8: sqrt(p) + sqrt(1-p) <= sqrt(2)
  i9: sqrt(p*q) <= (p+q)/2
  i10: sqrt(p)*sqrt(q) == sqrt(p*q)
  i11: sqrt(p^2) == p
  i12: {claim: sqrt(x^2) == x, expect: refuted}
  i13: {claim: abs(a*b) <= 1/2, assume: [abs(a)^2 + abs(b)^2 == 1]}
  i14: cos(alpha) + cos(beta) + cos(alpha+beta) >= -3/2
  i15: cos(alpha) + 2*sin(alpha) <= sqrt(5)
  i16: cos(alpha) + cos(2*alpha) >= -9/8
  i17: 3*cos(alpha) - cos(3*alpha) <= 2*sqrt(2)
  i18: {claim: sin(theta) >= 0, assume: [0 <= theta <= pi]}
  i19: {claim: sin(theta) <= theta + 0.01, assume: [0 <= theta <= 3]}
  i21: x^2 + y^2 + z^2 >= x*y + y*z + z*x
  i22: p - p^3 <= 2/(3*sqrt(3))
  i23: {claim: p - p^3 < 2/(3*sqrt(3)), expect: refuted}
  i24: {claim: (x - 0.123456)^2 > 0, expect: refuted}
  i25: {claim: x + 1/x >= 2, assume: [x > 0]}
  i26: cos(alpha)*cos(beta) + sin(alpha)*sin(beta) <= 1
  i27: cos(alpha - 0.3) <= 1
  i28: {claim: 3*cos(alpha) + 4*sin(alpha) < 5, expect: refuted}
  i29: p*sin(1) + (1-p)*cos(1) < 0.85
  i30: {claim: x*y <= 1/2, assume: [x^2 + y^2 == 1]}
  i31: {claim: x + y <= sqrt(2), assume: [x^2 + y^2 <= 1]}
  i32: {claim: x^3 == 2*x, assume: [x^2 == 2]}
  i33: {claim: cos(theta) == 0, assume: [theta == pi/2]}
  i34: {claim: x < 1.415, assume: [x^2 == 2]}
  i35: cos(pi*x) <= 1
  l1: '[[p, sqrt(p*(1-p))], [sqrt(p*(1-p)), 1-p]] >= 0'
  l2: cos(alpha)*X + sin(alpha)*Z <= I
  l3: {claim: x*X + y*Y + z*Z <= I, assume: [x^2+y^2+z^2 <= 1]}
  l4: p*X + (1-p)*Z <= I
  l5: {claim: p*X + q*Z <= I, expect: refuted}
  l6: p*X + q*Z <= sqrt(2)*I
  l7: p*X < 2*I
  l8: {claim: 'superoperator(choi(x*(|00>+|11>)*(<00|+<11|) + (1-x)*eye(4)/2, 2))', assume: [-1/3 <= x <= 1]}
  l9: {claim: 'superoperator(choi(x*(|00>+|11>)*(<00|+<11|) + (1-x)*eye(4)/2, 2))', assume: [-1/2 <= x <= 1], expect: refuted}
  l10: kron(Z, cos(alpha)*Z+sin(alpha)*X) + kron(Z, cos(alpha)*Z-sin(alpha)*X) + kron(X, 2*sin(alpha)*X) <= 2*sqrt(2)*eye(4)
  l11: {claim: '[[1, a], [conj(a), 1]] >= 0', assume: [a*conj(a) <= 1]}
  c1: sqrt(2+sqrt(2)) == 2*cos(pi/8)
  c2: arccos(3/5) == arcsin(4/5)
  c3: 4*arctan(1/5) - arctan(1/239) == pi/4
  c4: cos(arccos(3/5)/2) == 2/sqrt(5)
  c5: Rz(-2*arctan(2)) == (I + 2*i*Z)/sqrt(5)
  c6: sqrt(5 + 2*sqrt(6)) == sqrt(2) + sqrt(3)
  c7: arccos((1+sqrt(5))/4) == pi/5
  c8: 1/(1+cos(pi/7)) * (1+cos(pi/7)) == 1
  c9: pi < 22/7
  c10: Ry(2*arccos(sqrt(p)))*|0> == sqrt(p)*|0> + sqrt(1-p)*|1>
  xa1: 9*cos(alpha) - 2*sin(alpha) >= -sqrt(85)
  xa2: 9*cos(alpha-beta) - 2*sin(alpha-beta) >= -sqrt(85)
  xa3: cos(2*alpha) - 12/7*cos(alpha) > -67/49 - 1e-9
  xa4: {claim: cos(3*alpha) + 6*sin(3*alpha) > -sqrt(37), expect: refuted}
  xa5: {claim: 3*cos(3*alpha) + 4*sin(3*alpha) > -5, expect: refuted}
  xa6: -20*cos(alpha-beta) - 32/3*sin(alpha-beta) > -68/3 - 1/10
  xb1: {claim: terminates(double), assume: [cos(2*alpha) <= 1/2]}
  xb2: {claim: steps(double) <= 5, assume: [cos(2*alpha) <= 1/2]}
  xc1: {claim: 2*x + 3/x > 2*sqrt(6) - 1e-3, assume: [x > 0]}
  xc2: {claim: 1/2*sqrt(x) + 7/4/sqrt(x) > 2*sqrt(7/8) - 1/10, assume: [x > 0]}
  xd1: {claim: 5*x + y >= -sqrt(26), assume: [x^2 + y^2 == 1]}
  xf1: sqrt(1103)*sqrt(1217/1223) == sqrt(1103*1217/1223)
