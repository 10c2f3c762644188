"""Trains the weights in `models/`."""
