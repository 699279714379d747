"""The command line. Each command imports what it needs when it runs, so that --help is instant."""

from __future__ import annotations

import contextlib
import io
import os
import sys
from typing import Annotated

import typer

from hoistwright.cli import designing, machines, serving, sweeping
from hoistwright.cli.shell import ExitCode
from hoistwright.errors import InputError

app = typer.Typer(
    help="Design lifting drives from YAML rules and catalogues. Start with: hoistwright rules",
    epilog="Exit codes: 0 feasible or passed; 1 infeasible, rejected or failed; 2 bad input; 3 stopped unproven.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    designing.design,
    designing.check,
    designing.why,
    sweeping.sweep,
    designing.report,
    serving.serve,
    machines.new,
    machines.rules,
    machines.catalog,
    machines.verify,
    machines.schema,
):
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"hoistwright {version('hoistwright')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    pass


def main() -> None:
    # Nothing here uses linear algebra, and starting its threads costs more than a search.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace")
    try:
        app(prog_name="hoistwright")
    except InputError as error:
        with contextlib.suppress(BrokenPipeError):
            print(f"error: {error}", file=sys.stderr)
        sys.exit(ExitCode.BAD_INPUT)
