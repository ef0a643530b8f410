"""Which grid cell a position lies in."""

import math
from dataclasses import dataclass

from monitoring.models import WeatherCell

Source = WeatherCell.Source
Position = tuple[float, float]  # latitude and longitude, in degrees
_ROUNDING = 1e-9  # degrees by which a position on a cell's edge may miss it


@dataclass(frozen=True)
class Grid:
    """Its cells are centred on whole multiples of their size, in degrees."""

    height: float
    width: float

    def centre(self, latitude: float, longitude: float) -> Position:
        row, column = latitude / self.height + 0.5, longitude / self.width + 0.5
        return self.centre_of(math.floor(row), math.floor(column))

    def centre_of(self, row: float, column: float) -> Position:
        east = column * self.width
        return row * self.height, -180.0 if east == 180 else east

    def covers(self, centre: Position, position: Position) -> bool:
        """Whether a cell of this size around `centre` holds the position."""
        across = abs((position[1] - centre[1] + 180) % 360 - 180)
        along = abs(position[0] - centre[0])
        return along <= self.height / 2 + _ROUNDING and across <= self.width / 2 + _ROUNDING


# MERRA-2's grid for POWER, and ERA5's for Open-Meteo.
GRIDS: dict[str, Grid] = {Source.POWER: Grid(0.5, 0.625), Source.OPEN_METEO: Grid(0.25, 0.25)}
# An imported file stands for an area as large as the coarser of the two cells.
FILE_REACH = GRIDS[Source.POWER]


def key_of(source: str, centre: Position) -> str:
    return f"{source}:{centre[0]:.3f}:{centre[1]:.3f}"
