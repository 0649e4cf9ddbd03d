"""The proof rules.

claims    a claim holds exactly when all of its goals do
survey    a refuted statement has a meaning at every allowed value
theorems  the goals of `adequate` and `exact_abstraction`
goals     how a goal is proved, and how one is refuted
bounds    the same, for a program that is known only between bounds
loops     the least solution of a loop
positive  a matrix is positive: `factors`, `dominant`, `characteristic`
signs     the sign of a scalar: `by`, `strict`, `divides`, `squeeze`, `squares`, `angle`, `states`
covers    the sign of a scalar over a box of parameter values: `cover`
facts     what is known so far, and the way in to the sign rules

Two more belong to terms: `terms/summaries` bounds recursion, and `terms/history` is `reversible`.
Those of the game semantics are listed in `games`.
"""
