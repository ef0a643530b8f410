"""For load balancers and monitors. Neither needs a token."""

from django.db import Error, connection
from django.http import HttpRequest, JsonResponse

from core.api.problems import problem


def alive(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"status": "ok"})


def ready(request: HttpRequest) -> JsonResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT FROM core_pendingwork LIMIT 1")
    except Error:
        return problem(503, "The database is unavailable.")
    return JsonResponse({"status": "ready"})
