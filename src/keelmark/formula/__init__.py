"""The rule language: grammar, unit checker, evaluator, and the working that it shows."""
