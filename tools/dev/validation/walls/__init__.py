"""The parts of docs/evidence/validation.md and failure.md, which rebuild.py puts together."""
