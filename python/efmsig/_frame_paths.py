"""From frames, and the name of their clock, to the paths and times that a call takes."""

from typing import Any

import numpy as np

from . import _core
from ._frames import as_values, column_at, indexes_of, is_arrow, names_of, stacked, warn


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
                warn(
                    f"the index has times whose steps differ, but rows are taken as 1 apart: "
                    f"pass {remedy} to use it"
                )
                return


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
    names = names_of(part)
    unnamed = [k for k, name in enumerate(names or ()) if _core.is_index_name(str(name))]
    clock: tuple[int, ...] = ()
    if isinstance(times, str):
        clock, times = _clock(part, times, unnamed)
    for place in set(unnamed) - set(clock):
        warn(f"left out the column {(names or [])[place]!r}, which is an index")
    is_plain = hasattr(part, "iloc") and not (allows_gaps or clock or unnamed)
    if is_plain or not _is_labelled(part):
        return part, times
    return as_values(part) if names is None else stacked("x", part, (*clock, *unnamed)), times


def _clock(part: Any, name: str, unnamed: list[int]) -> tuple[tuple[int, ...], Any]:
    """The place of the clock if it is a column, and its values. `unnamed` columns are an index."""
    names, levels = names_of(part) or [], indexes_of(part)
    if name in names or (name == "index" and len(unnamed) == 1):
        place = names.index(name) if name in names else unnamed[0]
        return (place,), as_values(column_at(part, place))
    if name in levels or (name == "index" and len(levels) == 1):
        return (), levels[name] if name in levels else next(iter(levels.values()))
    index = ", or 'index'" if len(levels) == 1 else ""
    raise ValueError(f"times is {name!r:.60}, expected one of {names}{index}")
