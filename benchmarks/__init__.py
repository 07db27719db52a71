"""Measurements against outside references. Run each as `python -m benchmarks.NAME`."""
