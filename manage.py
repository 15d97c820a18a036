#!/usr/bin/env python
"""The same as the `regportal` command."""

from portal.cli.main import main

if __name__ == "__main__":
    raise SystemExit(main())
