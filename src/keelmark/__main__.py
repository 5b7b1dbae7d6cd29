"""Lets `python -m keelmark` run the command line."""

from keelmark.cli import main

if __name__ == "__main__":
    main()
