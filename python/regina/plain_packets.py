"""The packets that hold no mathematics of their own."""

from base64 import b64decode, b64encode
from pathlib import Path, PurePath

from .arguments import refuse_with, synonyms
from .base import is_a
from .engine import Handle, ask, checked, do, text_of
from .errors import InvalidArgument, NotAvailable
from .packet import Described, Packet, kinds, wrap
from .surfaces import NormalSurface


class Container(Packet):
    _type = _type_name = "Container"

    def __init__(self, label: str = "") -> None:
        self._create({"type": "container"})
        self.setLabel(label)

    def __str__(self) -> str:
        children, descendants = self.countChildren(), self.countDescendants()
        if children == 0:
            return "Empty container"
        more = f", {descendants} descendants" if descendants > children else ""
        return f"Container with {children} child{'ren' * (children > 1)}{more}"


class Text(Packet):
    _type = _type_name = "Text"

    def __init__(self, text: str = "") -> None:
        self._create({"type": "text", "text": text_of(text)})

    def text(self) -> str:
        return ask(str, "text", self._packet)

    def setText(self, text: str) -> None:
        self._set_content({"type": "text", "text": text_of(text)})

    def __eq__(self, other: object) -> bool:
        return is_a(other, Text) and self.text() == other.text()

    def __str__(self) -> str:
        return f"Text of length {len(self.text().encode())}" if self.text() else "Empty text"


class Attachment(Packet):
    _type = _type_name = "Attachment"

    @synonyms(data="source")
    def __init__(self, source: str | bytes = b"", filename: str = "") -> None:
        """Takes a file's path, or bytes and a name."""
        if isinstance(source, str):
            refuse_with(source, filename=filename or None)
            source, filename = Path(source).read_bytes(), PurePath(source).name
        self._create(ask(Handle, "attachmentContent", text_of(filename), b64encode(source).decode()))

    def data(self) -> bytes:
        return b64decode(ask(str, "attachmentData", self._packet))

    def size(self) -> int:
        return len(self.data())

    def isNull(self) -> bool:
        return self.size() == 0

    def filename(self) -> str:
        return ask(str, "attachmentName", self._packet)

    def extension(self) -> str:
        return PurePath(self.filename()).suffix

    def save(self, filename: str, compressed: bool = False) -> bool:
        """As in Regina, this writes the attachment itself, and not a data file."""
        if compressed:
            raise InvalidArgument("An attachment is saved as it is, and cannot be compressed.")
        return Path(filename).write_bytes(self.data()) > 0

    def __eq__(self, other: object) -> bool:
        return is_a(other, Attachment) and self.data() == other.data()

    def __str__(self) -> str:
        size = self.size()
        return (
            f"Attachment ({size} byte{'s' * (size > 1)}): {self.filename()}" if size else "Empty attachment"
        )


class Script(Packet):
    """A script's variables are in the order of their names."""

    _type = _type_name = "Script"

    def __init__(self) -> None:
        self._create(ask(Handle, "scriptContent", "", []))

    def _read(self) -> tuple[str, dict[str, Packet | None]]:
        code, variables = ask(tuple[str, list[tuple[str, Described | None]]], "script", self._packet)
        return code, {
            name: packet and wrap(packet) for name, packet in sorted(variables, key=lambda pair: pair[0])
        }

    def _write(self, code: str, variables: dict[str, Packet | None]) -> None:
        sent = [
            (text_of(name), None if packet is None else packet._packet) for name, packet in variables.items()
        ]
        self._set_content(ask(Handle, "scriptContent", text_of(code), sent))

    def _variables(self) -> dict[str, Packet | None]:
        return self._read()[1]

    def _name(self, variable: int | str) -> str:
        return variable if isinstance(variable, str) else self.variableName(variable)

    def text(self) -> str:
        return self._read()[0]

    def setText(self, code: str) -> None:
        self._write(code, self._variables())

    def append(self, child: Packet | str) -> None:
        """Adds text to the code, or a packet to the children."""
        if isinstance(child, str):
            self.setText(self.text() + child)
        else:
            super().append(child)

    def countVariables(self) -> int:
        return len(self._variables())

    def variableName(self, index: int) -> str:
        return list(self._variables())[checked(index, self.countVariables(), "variable")]

    def variableIndex(self, name: str) -> int:
        return next((at for at, other in enumerate(self._variables()) if other == name), -1)

    def variableValue(self, variable: int | str) -> Packet | None:
        return self._variables().get(self._name(variable))

    def addVariable(self, name: str, value: Packet | None = None) -> bool:
        if name in self._variables():
            return False
        self._write(self.text(), self._variables() | {name: value})
        return True

    def setVariableValue(self, index: int, value: Packet | None = None) -> None:
        self._write(self.text(), self._variables() | {self.variableName(index): value})

    def setVariableName(self, index: int, name: str) -> None:
        variables = self._variables()
        variables[name] = variables.pop(self.variableName(index))
        self._write(self.text(), variables)

    def removeVariable(self, variable: int | str) -> None:
        variables = self._variables()
        variables.pop(self._name(variable), None)
        self._write(self.text(), variables)

    def removeAllVariables(self) -> None:
        self._write(self.text(), {})

    def _contents(self) -> tuple[str, dict[str, int | None]]:
        code, variables = self._read()
        return code, {name: None if packet is None else packet._key for name, packet in variables.items()}

    def __eq__(self, other: object) -> bool:
        return is_a(other, Script) and self._contents() == other._contents()

    def __str__(self) -> str:
        lines = len(self.text().encode().splitlines())
        variables = (
            f"{name} = {'(null)' if packet is None else f'<{packet.label()}>'}"
            for name, packet in self._variables().items()
        )
        return f"{f'{lines}-line' if lines else 'Empty'} script, {', '.join(variables) or 'no variables'}"


class SurfaceFilter(Packet):
    _type, _type_name = "SurfaceFilter", "Surface filter"

    def accept(self, surface: NormalSurface) -> bool:
        return ask(bool, "accepts", self._packet, surface._value)

    def _settings(self) -> object:
        return do("filterSettings", self._packet)

    def __eq__(self, other: object) -> bool:
        return is_a(other, SurfaceFilter) and self._settings() == other._settings()


class _Unread(Packet):
    """Scripts cannot see the contents of such a packet."""

    def __eq__(self, other: object) -> bool:
        if is_a(other, type(self)) and other is not self:
            raise NotAvailable(f"Comparing the contents of a {type(self).__name__}")
        return other is self

    __hash__ = Packet.__hash__


class PacketOfNormalHypersurfaces(_Unread):
    _type, _type_name = "NormalHypersurfaces", "Normal hypersurface list"


class PacketOfSpatialLink(_Unread):
    _type, _type_name = "SpatialLink", "Spatial link"


kinds.update(
    {
        "container": Container,
        "text": Text,
        "graph": Text,
        "attachment": Attachment,
        "script": Script,
        "filter": SurfaceFilter,
        "hypersurfaces": PacketOfNormalHypersurfaces,
        "spatial-link": PacketOfSpatialLink,
    }
)
