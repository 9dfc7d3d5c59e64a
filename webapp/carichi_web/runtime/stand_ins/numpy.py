"""Takes the place of numpy, which Bokeh and Panel use only for type checks when given lists.

Any other name raises: a catch-all would answer checks such as `isnan` wrongly, in silence.
"""

import math
from typing import NoReturn

nan = math.nan
inf = math.inf
isnan = math.isnan


class _Marker:
    """A type that no data has."""

    def __init__(self, *arguments: object, **options: object) -> None:
        raise TypeError(f"numpy.{type(self).__name__} is only a marker here: use plain Python")


class _Constant:
    """Bokeh makes a few of these on import. They support no operation."""

    def __init__(self, *arguments: object) -> None:
        pass


ndarray = type("ndarray", (_Marker,), {})
bool_ = type("bool_", (_Marker,), {})
integer = type("integer", (_Marker,), {})
int8 = type("int8", (_Marker,), {})
int16 = type("int16", (_Marker,), {})
int32 = type("int32", (_Marker,), {})
uint8 = type("uint8", (_Marker,), {})
uint16 = type("uint16", (_Marker,), {})
uint32 = type("uint32", (_Marker,), {})
floating = type("floating", (_Marker,), {})
float32 = type("float32", (_Marker,), {})
float64 = type("float64", (_Marker,), {})

dtype = type("dtype", (_Constant,), {})
datetime64 = type("datetime64", (_Constant,), {})
timedelta64 = type("timedelta64", (_Constant,), {})


def isscalar(value: object) -> bool:
    return isinstance(value, int | float | complex | str | bytes)


def issubdtype(kind: type, marker: type) -> bool:
    return issubclass(kind, marker)


def __getattr__(name: str) -> NoReturn:
    raise AttributeError(f"numpy.{name} is not in the browser's stand-in for numpy")
