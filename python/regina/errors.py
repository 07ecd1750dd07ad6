class ReginaException(RuntimeError):
    __module__ = "regina"


class InvalidArgument(ReginaException):
    __module__ = "regina"


class InvalidInput(ReginaException):
    __module__ = "regina"


class FailedPrecondition(ReginaException):
    __module__ = "regina"


class FileError(ReginaException):
    __module__ = "regina"


class NoSolution(ReginaException):
    __module__ = "regina"


class UnsolvedCase(ReginaException):
    """This is also raised for work that is past one of Facetry's limits."""

    __module__ = "regina"


class SnapPeaIsNull(ReginaException):
    __module__ = "regina"


class NotAvailable(AttributeError):
    """This is raised for a part of Regina that Facetry does not have."""

    __module__ = "regina"

    def __init__(self, missing: str) -> None:
        super().__init__(f"{missing} is not in Facetry's regina module.")
