"""`python -m qcheck`."""

from qcheck.cli import main

if __name__ == "__main__":
    main()
