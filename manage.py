#!/usr/bin/env python
from kingpost.cli import main

if __name__ == "__main__":
    main()
