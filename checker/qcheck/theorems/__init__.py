"""Instances of the papers' theorems on random programs. Nothing here is trusted.

`generators` writes programs, and one module for each paper states its theorems about them as a
small spec. `trials` has the claims decided like any others, and shrinks what fails.
"""
