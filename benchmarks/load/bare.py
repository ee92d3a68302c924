"""The yardstick: Django and Channels with one write and one broadcast, on the product's database and layer."""

import os
from typing import Any

from asgiref.sync import async_to_sync
from channels.generic.websocket import AsyncWebsocketConsumer
from channels.layers import get_channel_layer
from channels.routing import ProtocolTypeRouter, URLRouter
from django.conf import settings
from django.core.asgi import get_asgi_application
from django.db import connection, transaction
from django.http import HttpRequest, JsonResponse
from django.urls import path

from ils import settings as product

os.environ.pop("DJANGO_SETTINGS_MODULE", None)
settings.configure(
    SECRET_KEY=product.SECRET_KEY,
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DATABASES=product.DATABASES,
    CHANNEL_LAYERS=product.CHANNEL_LAYERS,
)
FRAGMENT = "x" * 1000


def prepare(request: HttpRequest) -> JsonResponse:
    with connection.cursor() as cursor:
        cursor.execute("CREATE TABLE IF NOT EXISTS bare (text TEXT)")
    return JsonResponse({})


def write(request: HttpRequest) -> JsonResponse:
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("INSERT INTO bare VALUES (%s)", [request.POST["text"]])
    async_to_sync(get_channel_layer().group_send)("bare", {"type": "forward", "text": request.POST["text"] + FRAGMENT})
    return JsonResponse({})


class Screen(AsyncWebsocketConsumer):
    groups = ["bare"]

    async def forward(self, message: dict[str, Any]) -> None:
        await self.send(message["text"])


urlpatterns = [path("prepare", prepare), path("write", write)]
application = ProtocolTypeRouter(
    {"http": get_asgi_application(), "websocket": URLRouter([path("ws", Screen.as_asgi())])}
)
