"""Settings, URLs, ASGI, Celery, the API root and the command line."""
