"""The parts of docs/evidence/validation.md, which rebuild.py puts together."""
