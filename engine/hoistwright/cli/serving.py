"""The command that starts the web page."""

from __future__ import annotations

import contextlib
import os
import socket
from pathlib import Path
from typing import Annotated

import typer

from hoistwright.errors import InputError

_USUAL_PORT = 8642


def serve(
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, metavar="N", help=f"By default {_USUAL_PORT}, or else a free one.")
    ] = None,
    rules: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="Offer your own rule file too. Repeatable.")
    ] = None,
    time_limit: Annotated[float, typer.Option(min=0, metavar="S", help="Seconds of search for each request.")] = 20,
    browser: Annotated[bool, typer.Option(help="Open the page in your browser.")] = True,
) -> None:
    """Design in a web page, served to this computer only."""
    import mimetypes
    import threading
    import webbrowser

    import uvicorn

    from hoistwright.web.app import create_app

    mimetypes.add_type("text/javascript", ".js")  # Some systems' own tables call it plain text.
    app = create_app(rules or [], time_limit)
    with _listening(port) as listener, contextlib.suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{listener.getsockname()[1]}/"
        print(f"Hoistwright is at {address} (Ctrl-C stops it)", flush=True)
        if browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        uvicorn.Server(uvicorn.Config(app, log_level="warning", proxy_headers=False)).run([listener])


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server(("127.0.0.1", _USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        raise InputError(f"cannot use port {port}: {os.strerror(error.errno or 0)}. Choose another.") from None
