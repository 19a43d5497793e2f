"""Steering the simulator, from Python or over HTTP."""
