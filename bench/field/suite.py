"""Finite-field kernels beside the libraries, and the MeatAxe beside GAP's."""
from . import kernels, modules


def run(bench):
    kernels.run(bench)
    modules.run(bench)
