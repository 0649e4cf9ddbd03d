"""Denotations and values as sympy expressions, and as text for a reader."""
