"""Provided by `interpreter.ts`."""


def call(request: str) -> str: ...
