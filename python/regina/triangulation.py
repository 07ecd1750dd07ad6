"""Triangulations of every dimension have these methods. `low_dimensions.py` adds to them."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, nullcontext
from operator import index as whole
from typing import ClassVar, Self, cast
from weakref import WeakValueDictionary

from .abelian_group import AbelianGroup, Summands
from .arguments import hint, natural, refuse_with, synonyms
from .base import Storable, is_a, variant
from .component import BoundaryComponent, Component
from .engine import Handle, ask, checked, computed, do, maybe, operate, text_of
from .errors import InvalidArgument
from .face import Face
from .face_names import ListsFaces
from .isomorphism import Isomorphism, Relabelling, isomorphism
from .permutation import Perm
from .presentation import GroupPresentation, Presented
from .simplex import Simplex

type Gluing = tuple[int, int, int, Perm | list[int]]

_OWN_STATE = ("_draft", "_simplices", "_known")


class _Skeleton:
    """This keeps one object for each face and component that a script holds, until the gluings change."""

    def __init__(self, owner: Triangulation, changes: int) -> None:
        self.changes = changes
        self.handle = ask(Handle, "skeleton", owner._draft)
        self._parts = WeakValueDictionary[tuple[str, int], object]()

    def part[Kind: (Face, Component, BoundaryComponent)](
        self, owner: Triangulation, base: type[Kind], name: str, index: int
    ) -> Kind:
        part = self._parts.get((name, index))
        if part is None:
            part = self._parts[name, index] = variant(base, name)(owner, self.handle, index)
        return cast(Kind, part)


def triangulation(dimension: int, draft: Handle) -> Triangulation:
    return variant(Triangulation, f"Triangulation{dimension}")._of(draft)


class Triangulation(ListsFaces, Storable):
    dimension: ClassVar[int]

    def __init__(
        self,
        source: Triangulation | str | None = None,
        cloneProps: bool | None = None,
        cloneLocks: bool | None = None,
    ) -> None:
        """Makes an empty triangulation, reads a signature, or copies a triangulation."""
        if source is None:
            refuse_with(source, cloneProps=cloneProps, cloneLocks=cloneLocks)
            self._hold(ask(Handle, "empty", self.dimension))
        elif isinstance(source, str):
            refuse_with(source, cloneProps=cloneProps, cloneLocks=cloneLocks)
            self._hold(ask(Handle, "fromIsoSig", source, self.dimension))
        else:
            hint("cloneProps", cloneProps or False, range(2))
            self._hold(ask(Handle, "copy", self._alike(source)._draft))
            if cloneLocks is not None and not cloneLocks:
                self.unlockAll()

    def _hold(self, draft: Handle) -> None:
        self._draft = draft
        self._simplices = WeakValueDictionary[int, Simplex]()
        self._known: _Skeleton | None = None

    def __getstate__(self) -> tuple[Handle, dict[str, object]]:
        added = {name: value for name, value in vars(self).items() if name not in _OWN_STATE}
        return ask(Handle, "clone", self._draft), added

    def __setstate__(self, state: tuple[Handle, dict[str, object]]) -> None:
        self._hold(state[0])
        vars(self).update(state[1])

    @classmethod
    def _of(cls, draft: Handle) -> Self:
        result = cls.__new__(cls)
        result._hold(draft)
        return result

    def _sibling(self, draft: Handle, dimension: int | None = None) -> Triangulation:
        return triangulation(dimension or self.dimension, draft)

    def _plain(self) -> Triangulation:
        """Returns a copy without SnapPea's curves and fillings, of which Regina's methods take no account."""
        return self._sibling(ask(Handle, "copy", self._draft))

    def _alike(self, other: object) -> Triangulation:
        if not isinstance(other, Triangulation) or other.dimension != self.dimension:
            raise TypeError(f"This needs a Triangulation{self.dimension}, not {type(other).__name__}.")
        return other

    @classmethod
    def fromIsoSig(cls, signature: str) -> Triangulation:
        return triangulation(cls.dimension, ask(Handle, "fromIsoSig", text_of(signature), cls.dimension))

    fromSig = fromIsoSig

    @classmethod
    def fromGluings(cls, size: int, gluings: Iterable[Gluing]) -> Triangulation:
        result = triangulation(cls.dimension, ask(Handle, "empty", cls.dimension))
        simplices = result.newSimplices(size)
        for simplex, facet, neighbour, images in gluings:
            gluing = variant(Perm, f"Perm{cls.dimension + 1}")(images)
            simplices[checked(simplex, size, "simplex")].join(facet, result.simplex(neighbour), gluing)
        return result

    @staticmethod
    def isoSigComponentSize(signature: str) -> int:
        return ask(int, "isoSigComponentSize", text_of(signature))

    # Changes

    def _announcing(self) -> AbstractContextManager[None]:
        """This surrounds every change, so that a packet can tell its listeners."""
        return nullcontext()

    def _changing(self) -> AbstractContextManager[None]:
        """This surrounds every edit, so that a SnapPea triangulation can refuse it."""
        return self._announcing()

    def _change(self, name: str, *parameters: object) -> bool:
        with self._changing():
            return self._follow(name, *parameters)

    def _follow(self, name: str, *parameters: object) -> bool:
        """Makes a change, renumbers the simplices that the script holds, and says if anything changed."""
        watched = dict(self._simplices)
        changed, destinations = ask(tuple[bool, list[int]], name, self._draft, *parameters, list(watched))
        self._simplices.clear()
        for simplex, destination in zip(watched.values(), destinations):
            simplex._index = destination
            if destination >= 0:
                self._simplices[destination] = simplex
        return changed

    def _edit(self, name: str, **parameters: object) -> bool:
        return self._change("edit", name, parameters)

    @synonyms(count="k")
    def newSimplices(self, k: int) -> tuple[Simplex, ...]:
        with self._changing():
            first = ask(int, "addSimplices", self._draft, natural(k, "A number of simplices"))
        return tuple(map(self._simplex, range(first, first + k)))

    def newSimplex(self, description: str = "") -> Simplex:
        [simplex] = self.newSimplices(1)
        if description:
            simplex.setDescription(description)
        return simplex

    def removeSimplex(self, simplex: Simplex) -> None:
        if simplex._owner is not self:
            raise InvalidArgument("The simplex is in another triangulation.")
        self.removeSimplexAt(simplex.index())

    def removeSimplexAt(self, index: int) -> None:
        self._edit("removeSimplex", simplex=checked(index, self.size(), "simplex"))

    def removeAllSimplices(self) -> None:
        self._change("assign", ask(Handle, "empty", self.dimension))

    def insertTriangulation(self, other: Triangulation) -> None:
        self._edit("insert", other=self._alike(other)._plain()._draft)

    def connectedSumWith(self, other: Triangulation) -> None:
        self._edit("connectedSum", other=self._alike(other)._plain()._draft)

    def orient(self) -> None:
        self._edit("orient")

    def reflect(self) -> None:
        self._edit("reflect")

    def subdivide(self) -> None:
        self._edit("subdivide")

    barycentricSubdivision = subdivide

    def makeDoubleCover(self) -> None:
        self._edit("doubleCover")

    def doubleCover(self) -> Triangulation:
        cover = self._plain()
        cover.makeDoubleCover()
        return cover

    def makeIdeal(self) -> bool:
        return self.hasBoundaryFacets() and self._edit("makeIdeal")

    finiteToIdeal = makeIdeal

    def makeCanonical(self) -> bool:
        return self._edit("makeCanonical")

    def hasLocks(self) -> bool:
        return ask(bool, "hasLocks", self._draft)

    def lockBoundary(self) -> None:
        self._edit("lockBoundary")

    def unlockAll(self) -> None:
        self._edit("unlockAll")

    # The skeleton

    def size(self) -> int:
        return ask(int, "size", self._draft)

    def isEmpty(self) -> bool:
        return self.size() == 0

    def _simplex(self, index: int) -> Simplex:
        simplex = self._simplices.get(index)
        if simplex is None:
            simplex = self._simplices[index] = variant(Simplex, f"Simplex{self.dimension}")(self, index)
        return simplex

    def simplex(self, index: int) -> Simplex:
        return self._simplex(checked(index, self.size(), "simplex"))

    def simplices(self) -> list[Simplex]:
        return [self._simplex(index) for index in range(self.size())]

    def _skeleton(self) -> _Skeleton:
        changes = ask(int, "gluingChanges", self._draft)
        if self._known is None or self._known.changes != changes:
            self._known = _Skeleton(self, changes)
        return self._known

    def _face(self, subdim: int, index: int, skeleton: _Skeleton | None = None) -> Face:
        return (skeleton or self._skeleton()).part(self, Face, f"Face{self.dimension}_{subdim:d}", index)

    def countFaces(self, subdim: int) -> int:
        return self.size() if subdim == self.dimension else ask(int, "countFaces", self._draft, whole(subdim))

    def face(self, subdim: int, index: int) -> Face | Simplex:
        if subdim == self.dimension:
            return self.simplex(index)
        return self._face(subdim, checked(index, self.countFaces(subdim), "face"))

    def faces(self, subdim: int) -> list[Face | Simplex]:
        if subdim == self.dimension:
            return [*self.simplices()]
        skeleton = self._skeleton()
        return [self._face(subdim, index, skeleton) for index in range(self.countFaces(subdim))]

    def countComponents(self) -> int:
        return self._compute(int, "components")

    def component(self, index: int) -> Component:
        index = checked(index, self.countComponents(), "component")
        return self._skeleton().part(self, Component, f"Component{self.dimension}", index)

    def components(self) -> list[Component]:
        return [self.component(index) for index in range(self.countComponents())]

    def triangulateComponents(self) -> list[Triangulation]:
        return [self._sibling(draft) for draft in operate(list[Handle], "splitIntoComponents", self._draft)]

    def countBoundaryComponents(self) -> int:
        return self._compute(int, "boundaryComponents")

    def boundaryComponent(self, index: int) -> BoundaryComponent:
        index = checked(index, self.countBoundaryComponents(), "boundary component")
        return self._skeleton().part(self, BoundaryComponent, f"BoundaryComponent{self.dimension}", index)

    def boundaryComponents(self) -> list[BoundaryComponent]:
        return [self.boundaryComponent(index) for index in range(self.countBoundaryComponents())]

    def countBoundaryFacets(self) -> int:
        return ask(int, "countBoundaryFacets", self._draft)

    def hasBoundaryFacets(self) -> bool:
        return self.countBoundaryFacets() > 0

    # Properties

    def compute(self, name: str) -> object:
        """Returns any property of `facetry compute`, as its JSON. Regina does not have this."""
        return computed("compute", self._draft, name)

    def edit(self, name: str, /, **parameters: object) -> bool:
        """Applies any edit by its name, and says whether anything changed. Regina does not have this."""
        if isinstance(other := parameters.get("other"), Triangulation):
            parameters["other"] = other._draft
        if isinstance(images := parameters.get("images"), Perm):
            parameters["images"] = images._images
        return self._edit(text_of(name), **parameters)

    def _compute[Value](self, _shape: type[Value], name: str) -> Value:
        """As in Regina, what a SnapPea triangulation inherits takes no account of its fillings."""
        return cast(Value, do("computePlain", self._draft, name))

    def fVector(self) -> list[int]:
        return self._compute(list[int], "fVector")

    def eulerCharTri(self) -> int:
        return self._compute(int, "euler")

    def isValid(self) -> bool:
        return self._compute(bool, "valid")

    def isOrientable(self) -> bool:
        return self._compute(bool, "orientable")

    def isOriented(self) -> bool:
        return self._compute(bool, "oriented")

    def isConnected(self) -> bool:
        return self.countComponents() <= 1

    @synonyms(degree="k")
    def homology(self, k: int = 1) -> AbelianGroup:
        return AbelianGroup._of(operate(Summands, "homology", self._draft, degree=whole(k)))

    def group(self) -> GroupPresentation:
        return GroupPresentation._of(ask(Presented, "fundamentalGroup", self._draft))

    fundamentalGroup = group

    def isoSig(self) -> str:
        return self._compute(str, "isoSig")

    sig = isoSig

    def isoSigDetail(self) -> tuple[str, Isomorphism]:
        signature, relabelling = ask(tuple[str, Relabelling], "isoSigDetail", self._draft)
        return signature, isomorphism(self.dimension, relabelling)

    # Comparing

    def __eq__(self, other: object) -> bool:
        return is_a(other, Triangulation) and ask(bool, "areIdentical", self._draft, other._draft)

    def _find(self, name: str, other: Triangulation) -> Isomorphism | None:
        found = maybe(Relabelling, name, self._draft, self._alike(other)._draft)
        return found and isomorphism(self.dimension, found)

    def _find_all(
        self, name: str, other: Triangulation, action: Callable[[Isomorphism], bool] | None
    ) -> list[Isomorphism] | bool:
        search = ask(Handle, name, self._draft, self._alike(other)._draft)
        results = iter(lambda: maybe(Relabelling, "next", search), None)
        found = (isomorphism(self.dimension, relabelling) for relabelling in results)
        return list(found) if action is None else any(map(action, found))

    def isIsomorphicTo(self, other: Triangulation) -> Isomorphism | None:
        return self._find("findIsomorphism", other)

    def isContainedIn(self, other: Triangulation) -> Isomorphism | None:
        return self._find("findEmbedding", other)

    def findAllIsomorphisms(
        self, other: Triangulation, action: Callable[[Isomorphism], bool] | None = None
    ) -> list[Isomorphism] | bool:
        return self._find_all("allIsomorphisms", other, action)

    def findAllSubcomplexesIn(
        self, other: Triangulation, action: Callable[[Isomorphism], bool] | None = None
    ) -> list[Isomorphism] | bool:
        return self._find_all("allEmbeddings", other, action)

    def _boundary_word(self) -> str:
        return "Bounded" if self.hasBoundaryFacets() else "Possibly closed"

    def __str__(self) -> str:
        if self.isEmpty():
            return f"Empty {self.dimension}-D triangulation"
        kind = self._boundary_word() if self.isValid() else "Invalid"
        orientable = "orientable" if self.isOrientable() else "non-orientable"
        counts = " ".join(map(str, self.fVector()))
        return f"{kind} {orientable} {self.dimension}-D triangulation, f = ( {counts} )"
