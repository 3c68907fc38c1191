"""Runs roc-validator with the RO-Crate context from a local copy, and with no other request."""

import io
from importlib.resources import files

from requests.adapters import HTTPAdapter
from requests.exceptions import ConnectionError
from urllib3 import HTTPResponse

CONTEXT = (files("rocrate") / "data" / "ro-crate.jsonld").read_bytes()


def send(adapter, request, **_options):
    if request.url != "https://w3id.org/ro/crate/1.1/context":
        raise ConnectionError(f"Not fetched: {request.url}")
    headers = {"Content-Type": "application/ld+json"}
    reply = HTTPResponse(io.BytesIO(CONTEXT), headers, 200, preload_content=False, request_url=request.url)
    return adapter.build_response(request, reply)


HTTPAdapter.send = send

from rocrate_validator.cli import cli  # noqa: E402

cli()
