"""Charts and drawings, made with Matplotlib."""
