"""From frames, and the name of their clock, to the paths and times that a call takes."""

import inspect
import warnings
from typing import Any

import numpy as np

from ._frames import as_values, column_at, is_arrow, names_of, stacked


def split_frames(x: Any, times: Any, dt: Any, allows_gaps: bool = False) -> tuple[Any, Any]:
    """`x` and `times`, where `times` may have been a column of each frame, or ``"index"``."""
    if type(x) is np.ndarray and not isinstance(times, str):
        return x, times
    is_list = isinstance(x, list | tuple) and len(x) > 0 and _is_labelled(x[0])
    if not (is_list or _is_labelled(x)):
        if isinstance(times, str):
            raise ValueError(f"times is {times!r:.60}, but x is no data frame: pass the times")
        return x, times
    parts = list(x) if is_list else [x]
    _check_alike([names_of(part) for part in parts])
    if times is None and isinstance(dt, float) and dt == 1.0:
        warn_of_index(parts, 'times="index"')
    paths, clocks = zip(*(_split(part, times, allows_gaps) for part in parts), strict=True)
    if not is_list:
        return paths[0], clocks[0]
    return list(paths), list(clocks) if isinstance(times, str) else times


def warn_of_index(frames: list[Any], remedy: str) -> None:
    """Warns if an index of dates that is not used has steps that differ."""
    for frame in frames:
        if hasattr(frame, "iloc") and getattr(frame.index.dtype, "kind", "O") in "Mm":
            # By the wall clock, so that days are equal across a change of daylight saving.
            local = frame.index.tz_localize(None) if hasattr(frame.index, "tz") else frame.index
            steps = [np.diff(as_values(index)) for index in (frame.index, local)]
            if all((own != own[:1]).any() for own in steps):
                warnings.warn(
                    f"the index has times whose steps differ, but rows are taken as 1 apart: "
                    f"pass {remedy} to use it",
                    stacklevel=_caller_level(),
                )
                return


def _caller_level() -> int:
    """The `stacklevel` of the nearest caller outside this package, for a warning to point at."""
    frame, level = inspect.currentframe(), 0
    while frame is not None and frame.f_globals.get("__name__", "").startswith("efmsig."):
        frame, level = frame.f_back, level + 1
    return level


def _is_labelled(value: object) -> bool:
    return hasattr(value, "iloc") or is_arrow(value)


def _check_alike(all_names: list[list[Any] | None]) -> None:
    """Channels are matched by position, so a name must not move. Other names may well differ."""
    places: dict[Any, int] = {}
    for path, names in enumerate(all_names):
        for place, name in enumerate(names or ()):
            if places.setdefault(name, place) != place and (names or []).count(name) == 1:
                raise ValueError(
                    f"path {path} has the column {name!r} in place {place}, but an earlier path "
                    f"has it in place {places[name]}: put the columns of all frames in one order"
                )


def _split(part: Any, times: Any, allows_gaps: bool) -> tuple[Any, Any]:
    names, place = names_of(part), None
    if isinstance(times, str):
        if times in (names or ()):
            place = (names or []).index(times)
            times = as_values(column_at(part, place))
        elif hasattr(part, "iloc") and times in ("index", part.index.name):
            times = part.index
        else:
            index = ", or 'index'" if hasattr(part, "iloc") else ""
            raise ValueError(f"times is {times!r:.60}, expected one of {names or []}{index}")
    if not (is_arrow(part) or allows_gaps or place is not None) or not _is_labelled(part):
        return part, times
    return as_values(part) if names is None else stacked("x", part, place), times
