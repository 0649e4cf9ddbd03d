"""What the two λ-calculi share: terms, their reduction, and their graphs of configurations."""
