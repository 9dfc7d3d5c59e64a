"""The right values of the carport in Belluno, from separate arithmetic. Loads are on plan."""

import pytest

SNOW, AT_WALL, AT_EDGE = 1.420, 4.818, 2.391
QP, UP, DOWN = 0.667, -0.934, 0.356
G1, G2 = 0.25, 0.45
RAFTER_MAX, RAFTER_MIN = 6.84, -0.63

# A post takes half of the 6 m beam, and that takes the outer ends of rafters 5 m long.
POST_AREA = 3 * 2.5
POST_SNOW = 3 * 5 * (2 * AT_EDGE + AT_WALL) / 6
# With the wind's force a quarter of the depth from the outer edge, the beam takes three quarters.
_WIND_AREA = 3 * 5 * 0.75
POST_MAX = (1.3 * G1 + 1.5 * G2) * POST_AREA + 1.5 * POST_SNOW + 1.5 * 0.6 * DOWN * _WIND_AREA
POST_MIN = (1.0 * G1 + 0.8 * G2) * POST_AREA + 1.5 * UP * _WIND_AREA
ANCHOR = -((0.9 * G1 + 0.8 * G2) * POST_AREA + 1.5 * UP * _WIND_AREA)


def near(expected):
    """The figures above have three or four digits."""
    return pytest.approx(expected, rel=0.001, abs=0.001)


def to_two_places(expected):
    return pytest.approx(expected, abs=0.005)
