import pytest

from tests.weather_server import WeatherServer


@pytest.fixture
def service(settings):
    with WeatherServer() as server:
        settings.WEATHER_URL = server.url
        yield server
