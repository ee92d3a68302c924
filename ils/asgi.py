"""The ASGI application: static files, Django and the live socket."""

import os
from typing import Any

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "ils.settings")

from django.core.asgi import get_asgi_application

django_application = get_asgi_application()

from channels.auth import AuthMiddlewareStack  # noqa: E402
from channels.routing import ProtocolTypeRouter, URLRouter  # noqa: E402
from django.conf import settings  # noqa: E402
from django.contrib.staticfiles.finders import get_finders  # noqa: E402
from django.urls import path  # noqa: E402
from servestatic import ServeStaticASGI  # noqa: E402

from exercises.consumers import LiveConsumer  # noqa: E402
from ils import background, urls  # noqa: E402, F401  (the first request should not wait for the views)


def _with_static_files(inner: Any) -> Any:
    """Serves them from where they are installed, so that there is no collecting step."""
    served = ServeStaticASGI(inner, autorefresh=settings.DEBUG, max_age=0)
    for finder in get_finders():
        for storage in finder.storages.values():  # type: ignore[attr-defined]
            served.add_files(storage.location, prefix=f"{settings.STATIC_URL}{getattr(storage, 'prefix', '') or ''}")
    return served


sockets = [path("ws/platz/<int:seat_id>/<slug:audience>/", LiveConsumer.as_asgi())]
_router = ProtocolTypeRouter(
    {"http": _with_static_files(django_application), "websocket": AuthMiddlewareStack(URLRouter(sockets))}
)


async def application(scope: dict[str, Any], receive: Any, send: Any) -> None:
    background.start()  # Daphne has no lifespan, and `runserver` gives no other hook
    await _router(scope, receive, send)
