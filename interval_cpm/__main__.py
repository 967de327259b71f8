"""`python -m interval_cpm` is `interval-cpm`, for when pip's scripts are not on the PATH."""

import sys

from ._cli import main

if __name__ == "__main__":
    sys.exit(main())
