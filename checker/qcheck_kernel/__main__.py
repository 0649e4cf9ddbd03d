"""`python -m qcheck_kernel`."""

import sys

from qcheck_kernel.cli import main

sys.exit(main())
