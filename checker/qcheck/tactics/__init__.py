"""The search for witnesses. Whatever it finds, the kernel checks."""
