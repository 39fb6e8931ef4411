"""The parts of docs/validation.md, which rebuild.py puts together."""
