"""The routes. They serve the page alone, and are no public interface."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, Literal, TypeVar

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response
from fastapi.staticfiles import StaticFiles
from pydantic import Base64Bytes, BaseModel
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException

from hoistwright.errors import InputError
from hoistwright.explain.answers import Answer, answer_in_full
from hoistwright.output.as_json import Json
from hoistwright.output.report.document import report_html, report_pdf
from hoistwright.search.budget import Budget
from hoistwright.web.guards import Guard
from hoistwright.web.views import answer_view, form_json
from hoistwright.web.workshop import Workshop, error_json, saved_text

MOST_SEARCHES_AT_ONCE = 4

Outcome = TypeVar("Outcome")


class Form(BaseModel):
    project: dict[str, Any]
    uploads: dict[str, Base64Bytes] = {}


class Upload(BaseModel):
    name: str
    content: Base64Bytes


def create_app(own_rule_files: Sequence[Path] = (), search_seconds: float = 20) -> FastAPI:
    workshop = Workshop(own_rule_files)
    app = FastAPI(docs_url=None, redoc_url=None, openapi_url=None)
    app.add_middleware(Guard)
    searches = asyncio.Semaphore(MOST_SEARCHES_AT_ONCE)

    async def answered(request: Request, form: Form, present: Callable[[Answer], Outcome]) -> Outcome:
        """Searches in a thread, so that other requests go on, and stops if the page no longer waits."""
        budget = Budget()

        def work() -> Outcome:
            answer = answer_in_full(workshop.problem(form.project, form.uploads), budget.limited(search_seconds))
            if budget.progress.interrupted:
                raise HTTPException(499)
            return present(answer)

        async with searches:
            task = asyncio.ensure_future(run_in_threadpool(work))
            while not (await asyncio.wait([task], timeout=0.1))[0]:
                budget.progress.interrupted |= await request.is_disconnected()
            return task.result()

    @app.exception_handler(InputError)
    def refuse_input(_: Request, error: InputError) -> Response:
        return JSONResponse(error_json(error), 422)

    @app.exception_handler(RequestValidationError)
    def refuse_request(_: Request, error: RequestValidationError) -> Response:
        return JSONResponse({"message": "The request is not one that the page sends. Reload the page."}, 400)

    @app.get("/api/machines")
    def machines() -> list[Json]:
        return [{"name": name, "title": workshop.rules(name).title} for name in workshop.machines()]

    @app.post("/api/form")
    def describe(form: Form) -> Json:
        return form_json(workshop.blank_problem(form.project, form.uploads))

    @app.post("/api/answer")
    async def answer(request: Request, form: Form) -> Json:
        return await answered(request, form, answer_view)

    @app.post("/api/report/{kind}")
    async def report(request: Request, kind: Literal["pdf", "html"], form: Form) -> Response:
        content = await answered(request, form, report_pdf if kind == "pdf" else report_html)
        return _attachment(content, "application/pdf" if kind == "pdf" else "text/html")

    @app.post("/api/open")
    def open_project(upload: Upload) -> Json:
        return workshop.opened(upload.content, upload.name)

    @app.post("/api/save")
    def save_project(form: Form) -> Response:
        return _attachment(saved_text(form.project), "application/yaml")

    app.mount("/", StaticFiles(directory=Path(__file__).with_name("static"), html=True))
    return app


def _attachment(content: bytes, media_type: str) -> Response:
    return Response(content, media_type=media_type, headers={"Content-Disposition": "attachment"})
