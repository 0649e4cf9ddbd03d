title: Delbecque, A Quantum Game Semantics for the Measurement Calculus
parameters: {a: complex, b: complex, theta: angle, phi: angle}
assume: [a*conj(a) + b*conj(b) == 1]
define:
  Psi: a*|0> + b*|1>
  MZ: measurement(|0><0|, |1><1|)
  MX: measurement(|+><+|, |-><-|)
  Bloch: Rz(phi)*Ry(theta)*|0>
  Rho: Bloch*dagger(Bloch)
  Bell: (|00> + |11>)/sqrt(2)
  IsBell: measurement(Bell*dagger(Bell), eye(4) - Bell*dagger(Bell))
programs:
  teleport:                         # Example 3.1
    language: mcdata
    inputs: [1]
    source: X[3] !t Z[3] !s meas[2] t 0 meas[1] s 0 E[2,3] E[1,2] prep[3] prep[2] x
  flip:
    language: mcdata
    inputs: [1]
    source: X[1] true x
  drop_second:
    language: mcdata
    inputs: [1, 2]
    source: meas[2] s 0 x
claims:
  example-2.1-answers-zero: play(Psi, ask=[MZ], answers=[0]) == a*conj(a)
  example-2.1-answers-one: play(Psi, ask=[MZ], answers=[1]) == b*conj(b)
  the-trivial-question: play(Psi, ask=[measurement(I)], answers=[0]) == 1
  a-joint-question: play(Bell, ask=[IsBell], answers=[0]) == 1
  fresh-threads-multiply: >-
    play(Bloch, ask=[MZ, MZ], answers=[0, 1], threads="fresh") == cos(theta/2)^2*sin(theta/2)^2
  shared-threads-collapse: play(Bloch, ask=[MZ, MZ], answers=[0, 1]) == 0
  plays-are-histories: >-
    play(Bloch, ask=[MZ, MX], answers=[0, 1])
    == decoherence(Rho, [|0><0|, |-><-|], [|0><0|, |-><-|])
  unitary-law: play(flip, input=Bloch, ask=[MZ], answers=[0]) == play(X*Rho*X, ask=[MZ], answers=[0])
  partial-trace-law: >-
    play(drop_second, input=CX*kron(Bloch, |0>), ask=[MX], answers=[0])
    == play([[cos(theta/2)^2, 0], [0, sin(theta/2)^2]], ask=[MX], answers=[0])
  measurement-law: >-
    play(Bloch, ask=[MX, MZ], answers=[0, 0]) + play(Bloch, ask=[MX, MZ], answers=[1, 0])
    == play(|+><+|*Rho*|+><+| + |-><-|*Rho*|-><-|, ask=[MZ], answers=[0])
  example-3.1-is-typed: wellformed(teleport)
  example-3.1-teleports: teleport == I
  propositions-4.1-and-4.2: adequate(teleport)
