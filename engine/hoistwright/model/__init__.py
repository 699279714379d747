"""Rule sets, problems and verdicts: frozen data in SI units, with no input or output."""
