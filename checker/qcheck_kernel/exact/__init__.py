"""Exact numbers, their enclosures, and the matrices and maps built on them."""
