"""How each publisher of weather asks to be named wherever its data is shown."""

from typing import NamedTuple

from monitoring.models import WeatherCell

Source = WeatherCell.Source
LINKS: dict[str, str] = {
    Source.POWER: "https://power.larc.nasa.gov/",
    Source.OPEN_METEO: "https://open-meteo.com/",
}


class Credit(NamedTuple):
    text: str
    link: str  # empty for a file of unknown origin


def credit_of(cell: WeatherCell) -> Credit:
    is_file = cell.source == Source.FILE
    day = cell.received_at.date() if cell.received_at else None
    if cell.publisher == Source.OPEN_METEO:
        text = "Weather data by Open-Meteo.com (CC BY 4.0)."
    elif cell.publisher == Source.POWER:
        text = "Weather data from the POWER project of NASA Langley Research Center"
        if is_file:
            text += f", imported on {day}."
        elif cell.edition:
            text += f", version {cell.edition}, accessed on {day}."
        else:
            text += f", accessed on {day}."
    else:
        text = f"Weather data from the file {cell.edition}, imported on {day}."
    return Credit(text, LINKS.get(cell.publisher, ""))
