"""Sample-by-sample loops, compiled by numba on first use and cached on disk."""

from collections.abc import Callable
from functools import cache, wraps
from typing import ParamSpec, TypeVar

import numpy as np

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def compiled(loop: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Compile a function of arrays and numbers when it is first called, with positional arguments.

    Each new mix of argument types compiles it again, so pass a float as a float. Arrays that are strided
    or read-only are copied for the same reason. The cache notices changes to the loop's own file only:
    pass a constant from another module as an argument.
    """

    @cache
    def machine_code() -> Callable[..., Result]:
        import numba  # noqa: PLC0415

        try:
            return numba.njit(cache=True, nogil=True)(loop)
        except RuntimeError:
            # Nowhere to write a cache, as in a read-only container.
            return numba.njit(nogil=True)(loop)

    @wraps(loop)
    def call(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
        plain = [
            each.copy() if type(each) is np.ndarray and not each.flags.carray else each for each in arguments
        ]
        return machine_code()(*plain, **keywords)

    return call
