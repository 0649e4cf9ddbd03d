# What a reader is told of each rule, in the order of the report's glossary.
# A rule that is missing here is still listed, under its bare name.

# Claims
scalars or matrices: Two exact values are compared. Matrices are equal entry by entry, or ordered by positivity of their difference.
maps: Two programs are compared by their completely positive maps, for each classical input and result.
strategies: Two strategies are compared, by a map of events or by the sums of their values.
wellformed: The program meets its language's typing or formation rules.
normalised: Probabilities sum to 1 at every step. For a state, the trace is 1; for a strategy, the value of the empty configuration.
superoperator: Every step is completely positive and does not increase the trace. For a strategy, the same of each value.
monotone: Every step is completely positive. For a strategy, every drop is positive.
terminates: The program ends with probability 1 on every input.
deterministic: With its classical results forgotten, the program has at most one Kraus operator.
measurement_only: The operators of each definition are orthogonal projectors that sum to the identity.
adequate: The operational semantics agrees with the denotational one, or with the game semantics.
exact_abstraction: The pure semantics, abstracted to density matrices, is the observable one.
reversible: The history track undoes each step but a measurement.
consistent: The decoherence functional vanishes on distinct histories.
oblivious: A move of Opponent adds only the identity to a strategy's value.
sequential: The strategy has one thread of control.
thunkable: Each initial move is answered at once, and for certain.
symmetric: Permuting Opponent's copies keeps the configurations and their values.
isomorphic: A bijection of events keeps the moves, the order, the conflicts and the values.

# Quantities
prob: The probability of ending, with the outcome if one is given.
state: The output density matrix, not renormalised.
steps: The expected number of transitions, loop bodies or recursive calls; infinite if a run may not end.
distance: The diamond norm of the difference of two programs.
play: The weight of a play in Delbecque's arena of qubits.
decoherence: The decoherence functional of two histories.

# Methods
paths: Circuits are compared by the overlaps of their outputs, as sums over paths that the kernel evaluates by the proof's schedule. Any angle that it rounds counts against the claim's bound.
enclosures: The programs' matrices are enclosed with outward rounding, and the claim follows from the bounds.
ranking: A claim about a loop follows from witnesses of the size of a density matrix, checked against one round of the loop.

# Witnesses
point: Exact values of the parameters meet the assumptions, so the claim is not empty.
counterexample: One of the claim's goals fails, at the point and on the vectors that the proof gives.
split: Two cases, a value of the parameters being zero or not, are proved apart.
least solution: A loop X = A + TX is solved by a witness Y with (1 − T)²Y = A, which makes (1 − T)Y the least solution.
exploration: Configurations are expanded up to a budget. Whatever is left open counts as unknown, between bounds.
summaries: Recursive calls lie between a chain of lower bounds and an upper bound that the body preserves.
divergence weight: A side that may be infinite is bounded below by its value plus a multiple of its probability of not ending.
event map: A map of events is checked to be a simulation or an isomorphism.
no event map: A tree of cases rules out every map of events.
factors: A matrix is positive because it is L·D·L† with D ≥ 0.
dominant: A matrix is positive because, less some B·B†, it is diagonally dominant.
characteristic: A matrix is positive because no coefficient of det(t + M) is negative.
constant sign: A constant's sign is read from an enclosure with outward rounding that misses 0.
by: A value has its sign because it is built from known signs by sums, products and squares.
strict: A value is positive because it is neither negative nor zero.
divides: A value is not zero because a multiple of it is not.
squeeze: A value x is zero because −|x|² ≥ 0.
squares: Two values compare as their squares do, given their signs.
angle: An angle is zero because a multiple of it has phase 1 and is smaller than 2π.
cover: Boxes cover the parameters' range, and on each an enclosure gives the sign.
states: A value is tr(E·ρ) for a positive E, so it has its sign on every input ρ.
