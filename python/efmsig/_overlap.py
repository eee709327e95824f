"""Whether writing to one array may change another."""

import mmap
import os
from typing import Any

import numpy as np
from numpy.typing import NDArray


def may_overlap(array: NDArray[Any], out: NDArray[Any]) -> bool:
    """Two maps of one file share their values, though not their addresses."""
    if np.may_share_memory(array, out):
        return True
    if (written := _file(out)) is None or (read := _file(array)) is None:
        return False
    try:
        return os.path.samefile(read, written)
    except OSError:
        return True


def _file(array: Any) -> str | None:
    """The file that `array` maps, or "" if that is not known. None if it maps none."""
    while array is not None:
        if isinstance(array, mmap.mmap):
            return ""
        if isinstance(array, np.memmap) and array.filename is not None:
            return str(array.filename)
        array = array.obj if isinstance(array, memoryview) else getattr(array, "base", None)
    return None
