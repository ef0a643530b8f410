"""The addresses of the pages."""

from django.urls import path

from monitoring.pages import weather

urlpatterns = [path("admin/weather/", weather.weather_page, name="weather")]
