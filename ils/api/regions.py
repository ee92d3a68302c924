from django.conf import settings
from django.http import HttpRequest
from ninja import Router

from common.errors import Forbidden
from ils.api.bodies import caller, documented, inline_schema, json_object
from regions import store
from regions.files import from_document, without_foreign_fields
from regions.models import Region
from regions.schema import RegionData

router = Router(tags=["regions"])


@router.get("", summary="List the regions")
def list_regions(request: HttpRequest) -> dict[str, object]:
    return {"regions": list(Region.objects.values("id", "name", "builtin"))}


@router.post("", summary="Store a region document", openapi_extra=documented(inline_schema(RegionData)))
def create_region(request: HttpRequest) -> dict[str, object]:
    if not caller(request).is_superuser:
        raise Forbidden("Regionen legt ein Administrator an.")
    document, ignored = without_foreign_fields(json_object(request, settings.DATA_UPLOAD_MAX_MEMORY_SIZE))
    return {"id": store.create(from_document(document)).pk} | ({"ignoriert": ignored} if ignored else {})
