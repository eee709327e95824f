"""Groups of keyword arguments that several functions share, each stated once.

A group is a ``TypedDict`` whose items carry their defaults. A function takes one as
``**keywords: Unpack[Group]``, which is what type checkers and editors read. `takes_keywords` makes
it behave at run time as if it had spelled the keywords out.
"""

import dataclasses
import functools
import inspect
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar, cast, get_args

if TYPE_CHECKING:
    from typing_extensions import Unpack as Unpack
else:

    class Unpack:
        """``Unpack[Group]`` is the group itself. Python 3.10 has no ``typing.Unpack``."""

        def __class_getitem__(cls, group):
            return group


Function = TypeVar("Function", bound=Callable[..., Any])


# It is compared by identity, because `Annotated` caches by equality, and 1, 1.0 and True are equal.
@dataclasses.dataclass(frozen=True, eq=False)
class Default:
    """The default of an item of a group, as in ``log: Annotated[bool, Default(False)]``."""

    value: object


def takes_keywords(**own_defaults: object) -> Callable[[Function], Function]:
    """Decorates a function whose last parameter is ``**keywords: Unpack[Group]``.

    It then gets every keyword of the group, refuses any other, and shows them all to `help` and
    `inspect.signature`. `own_defaults` take the place of the group's.
    """

    def decorate(function: Function) -> Function:
        declared = inspect.signature(function)
        *own, rest = declared.parameters.values()
        shared = _parameters(rest.annotation, own_defaults)
        signature = declared.replace(parameters=[*own, *shared])
        defaults = {parameter.name: parameter.default for parameter in shared}
        known = frozenset([*defaults, *(p.name for p in own if p.kind != p.VAR_POSITIONAL)])
        name = function.__qualname__

        def call(*arguments: object, **keywords: object) -> object:
            for keyword in keywords:
                if keyword not in known:
                    raise TypeError(f"{name}() got an unexpected keyword argument {keyword!r}")
            return function(*arguments, **{**defaults, **keywords})

        # torch.compile keeps its graphs on the code object, so functions must not share one.
        call.__code__ = call.__code__.replace(co_name=function.__name__)
        functools.update_wrapper(call, function)
        call.__signature__ = signature  # type: ignore[attr-defined]
        call.__annotations__ = function.__annotations__ | {p.name: p.annotation for p in shared}
        del call.__annotations__[rest.name]
        return cast(Function, call)

    return decorate


def _parameters(group: type, own_defaults: dict[str, object]) -> list[inspect.Parameter]:
    parameters = []
    for name, annotated in group.__annotations__.items():
        annotation, default = get_args(annotated)
        value, kind = own_defaults.get(name, default.value), inspect.Parameter.KEYWORD_ONLY
        parameters.append(inspect.Parameter(name, kind, default=value, annotation=annotation))
    return parameters
