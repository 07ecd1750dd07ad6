"""Runs a script or a line of the console, and reports a failure without this module's own frames."""

import ast
import linecache
import sys
from collections.abc import Callable
from pathlib import PurePath
from traceback import FrameSummary, StackSummary, TracebackException
from types import ModuleType
from typing import cast

import regina

from .engine import decode
from .listener import listeners
from .packet import Described, wrap

_OWN_FOLDER = str(PurePath(__file__).parent)

# A lens space's group can have an order of more digits than Python allows by default.
sys.set_int_max_str_digits(0)


def _fresh_main() -> ModuleType:
    main = ModuleType("__main__")
    vars(main).update({name: getattr(regina, name) for name in regina.__all__}, regina=regina)
    return main


def _execute(code: str, name: str, main: ModuleType, shows_values: bool) -> None:
    sys.modules["__main__"] = main
    linecache.cache[name] = (len(code), None, code.splitlines(keepends=True), name)
    tree = cast(ast.Module, compile(code, name, "exec", ast.PyCF_ONLY_AST))
    program = (
        compile(ast.Interactive(tree.body), name, "single") if shows_values else compile(tree, name, "exec")
    )
    exec(program, vars(main))


def _without_own_frames(stack: StackSummary) -> StackSummary:
    """Also leaves out the parts of Python's library that this module called."""
    kept: list[FrameSummary] = []
    is_inside = False
    for frame in stack:
        is_inside = frame.filename.startswith(_OWN_FOLDER) or (
            is_inside and frame.filename.startswith("/lib/")
        )
        if not is_inside:
            kept.append(frame)
    return StackSummary.from_list(kept)


def _report(error: BaseException) -> None:
    if isinstance(error, NameError) and (error.name or "_")[0].isupper():
        error.add_note(f"If {error.name} is one of Regina's names, it is not in Facetry's regina module.")
    report = TracebackException.from_exception(error)
    part: TracebackException | None = report
    while part:
        part.stack = _without_own_frames(part.stack)
        part = part.__cause__ or part.__context__
    sys.stdout.flush()
    sys.stderr.writelines(report.format())


def _status_of(ending: SystemExit) -> int:
    if ending.code is None or isinstance(ending.code, int):
        return ending.code or 0
    print(ending.code, file=sys.stderr)
    return 1


def run(request: str, on_ending: Callable[[], None]) -> int:
    code, name, kind, variables = cast(
        tuple[str, str, str, list[tuple[str, Described | None]]], decode(request)
    )
    main = _console if kind == "console" else _fresh_main()
    vars(main).update({variable: packet and wrap(packet) for variable, packet in variables})
    listening = {key: (packet, list(heard_by)) for key, (packet, heard_by) in listeners.items()}
    try:
        try:
            _execute(code, name, main, shows_values=kind == "console")
        finally:
            on_ending()
        return 0
    except SystemExit as ending:
        return _status_of(ending)
    except BaseException as error:
        _report(error)
        return 1
    finally:
        sys.stdout.flush()
        sys.stderr.flush()
        if kind == "script":
            # A script's listeners end with it.
            listeners.clear()
            listeners.update(listening)


_console = _fresh_main()
