"""Tree decompositions. Bags are numbered with children before their parent, so the root is last."""

from collections.abc import Iterable
from typing import Self, TypedDict

from .arguments import refuse_with
from .base import Object, Part, is_a
from .engine import ask, checked, maybe, operate, text_of
from .enums import BagComparison, NiceType, TreeDecompositionAlg
from .errors import FailedPrecondition
from .link import Link
from .triangulation import Triangulation


class _Bags(TypedDict):
    bags: list[list[int]]
    parents: list[int]


class _Role(TypedDict, total=False):
    type: str
    vertex: int


class TreeBag(Part):
    """A bag stays itself through `reroot`. Once the bags are replaced it is of no more use, and says so."""

    def __init__(self, tree: TreeDecomposition, index: int) -> None:
        self._tree, self._place = tree, index
        self._elements = tree._data["bags"][index]

    @property
    def _index(self) -> int:
        if self._tree._at(self._place) is not self:
            raise FailedPrecondition("The bag is not in its decomposition as that now stands.")
        return self._place

    def index(self) -> int:
        return self._index

    def size(self) -> int:
        return len(self._elements)

    def element(self, which: int) -> int:
        return self._elements[checked(which, self.size(), "element")]

    def contains(self, element: int) -> bool:
        return element in self._elements

    def compare(self, other: TreeBag) -> BagComparison:
        return BagComparison[ask(str, "compareBags", self._elements, other._elements).capitalize()]

    def parent(self) -> TreeBag | None:
        return self._tree._at(self._tree._data["parents"][self._index])

    def children(self) -> TreeBag | None:
        """Returns the first child; `sibling` leads to the others."""
        return self._tree._at(self._tree._first_children[self._index])

    def sibling(self) -> TreeBag | None:
        return self._tree._at(self._tree._siblings[self._index])

    def isLeaf(self) -> bool:
        return self.children() is None

    def next(self) -> TreeBag | None:
        return self._tree._at(self._index + 1)

    def nextPrefix(self) -> TreeBag | None:
        bag, found = self, self.children()
        while found is None and bag is not None:
            found, bag = bag.sibling(), bag.parent()
        return found

    def niceType(self) -> int:
        roles = self._tree._roles
        return NiceType[roles[self._index].get("type", "").capitalize()] if roles else 0

    def niceIndex(self) -> int:
        """Returns the place of the introduced element in this bag, or of the forgotten one in its child."""
        roles = self._tree._roles
        vertex = roles[self._index].get("vertex") if roles else None
        holder = self.children() if self.niceType() == NiceType.Forget else self
        return 0 if vertex is None or holder is None else holder._elements.index(vertex)

    def type(self) -> int:
        return int(self.niceType())

    subtype = niceIndex

    def __str__(self) -> str:
        return f"Bag of {self.size()} element{'s' * (self.size() != 1)}: {' '.join(map(str, self._elements))}"


def _graph_of(source: Triangulation | Link | Iterable[Iterable[object]]) -> object:
    if isinstance(source, Triangulation):
        return source._draft
    if isinstance(source, Link):
        return source._diagram
    return ask(object, "graphFromMatrix", [[bool(entry) for entry in row] for row in source])


class TreeDecomposition(Object):
    def __init__(
        self,
        source: Triangulation | Link | TreeDecomposition | Iterable[Iterable[object]],
        alg: int | None = None,
    ) -> None:
        """Decomposes a dual graph, a link diagram or an adjacency matrix, or copies a decomposition."""
        if isinstance(source, TreeDecomposition):
            refuse_with(source, alg=alg)
            self._hold(source._data, source._roles)
        else:
            is_exact = alg is not None and TreeDecompositionAlg(alg) == TreeDecompositionAlg.Exact
            method = "exactDecomposition" if is_exact else "greedyDecomposition"
            self._hold(operate(dict[str, _Bags], method, _graph_of(source))["decomposition"])

    def _hold(self, data: _Bags, roles: list[_Role] | None = None) -> None:
        self._data, self._roles = data, roles
        size = len(data["bags"])
        self._first_children, self._siblings = [-1] * size, [-1] * size
        for index, parent in reversed(list(enumerate(data["parents"]))):
            if parent >= 0:
                self._siblings[index], self._first_children[parent] = self._first_children[parent], index
        self._bags = [TreeBag(self, index) for index in range(size)]

    def __getstate__(self) -> tuple[_Bags, list[_Role] | None]:
        return self._data, self._roles

    def __setstate__(self, state: tuple[_Bags, list[_Role] | None]) -> None:
        self._hold(*state)

    def _at(self, index: int) -> TreeBag | None:
        return self._bags[index] if 0 <= index < self.size() else None

    @classmethod
    def fromPACE(cls, text: str) -> Self:
        tree = cls.__new__(cls)
        tree._hold(ask(_Bags, "readDecomposition", text_of(text)))
        return tree

    def width(self) -> int:
        return max(map(len, self._data["bags"]), default=0) - 1

    def size(self) -> int:
        return len(self._bags)

    def bag(self, index: int) -> TreeBag:
        return self._bags[checked(index, self.size(), "bag")]

    def root(self) -> TreeBag | None:
        return self._at(self.size() - 1)

    firstPrefix = root

    def first(self) -> TreeBag | None:
        return self._at(0)

    def compress(self) -> bool:
        compressed = ask(_Bags, "compress", self._data)
        if len(compressed["bags"]) == self.size():
            return False
        self._hold(compressed)
        return True

    def makeNice(self, heightHint: Iterable[int] | None = None) -> None:
        nice = ask(_Bags, "makeNice", self._data, *([] if heightHint is None else [list(heightHint)]))
        self._hold(nice, maybe(list[_Role], "niceRoles", nice))

    def reroot(self, bag: TreeBag) -> None:
        if bag._tree is not self:
            raise FailedPrecondition("The bag is in another decomposition.")
        if bag is self.root():
            return
        # Bags that hold their own numbers show where each one goes.
        numbered = {"bags": [[index] for index in range(self.size())], "parents": self._data["parents"]}
        moved = ask(_Bags, "reroot", numbered, bag.index())
        bags = [self._bags[index] for [index] in moved["bags"]]
        self._hold({"bags": [kept._elements for kept in bags], "parents": moved["parents"]})
        self._bags = bags
        for index, kept in enumerate(bags):
            kept._place = index

    def pace(self) -> str:
        order = max((element + 1 for bag in self._data["bags"] for element in bag), default=0)
        return ask(str, "writeDecomposition", self._data, order)

    def __eq__(self, other: object) -> bool:
        return is_a(other, TreeDecomposition) and self._data == other._data

    def __str__(self) -> str:
        bags = (
            f"{index}: {{{','.join(map(str, bag))}}}" + (f" -> {parent}" if parent >= 0 else "")
            for index, (bag, parent) in enumerate(zip(self._data["bags"], self._data["parents"]))
        )
        return f"Width {self.width()}, size {self.size()}, bags {', '.join(bags)}"
