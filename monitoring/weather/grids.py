"""Which grid cell a position lies in."""

import math
from dataclasses import dataclass

from monitoring.models import WeatherCell

Source = WeatherCell.Source
Position = tuple[float, float]  # latitude and longitude, in degrees


@dataclass(frozen=True)
class Grid:
    """Its cells are centred on whole multiples of their size, in degrees."""

    height: float
    width: float

    def centre(self, latitude: float, longitude: float) -> Position:
        north = math.floor(latitude / self.height + 0.5) * self.height
        east = math.floor(longitude / self.width + 0.5) * self.width
        return north, -180.0 if east == 180 else east

    def covers(self, centre: Position, position: Position) -> bool:
        """Whether a cell of this size around `centre` holds the position."""
        across = abs((position[1] - centre[1] + 180) % 360 - 180)
        return abs(position[0] - centre[0]) <= self.height / 2 and across <= self.width / 2


# MERRA-2's grid for POWER, and ERA5's for Open-Meteo.
GRIDS: dict[str, Grid] = {Source.POWER: Grid(0.5, 0.625), Source.OPEN_METEO: Grid(0.25, 0.25)}
# An imported file stands for an area as large as the coarser of the two cells.
FILE_REACH = GRIDS[Source.POWER]


def key_of(source: str, centre: Position) -> str:
    return f"{source}:{centre[0]:.3f}:{centre[1]:.3f}"
