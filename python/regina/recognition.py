from typing import TypedDict

from .abelian_group import AbelianGroup
from .base import Object, add_variant, is_a, variant
from .component import Component
from .engine import Handle, maybe
from .errors import NotAvailable
from .manifold import Manifold, manifold
from .triangulation import Triangulation

_FAMILIES = {
    "trivial triangulation": "TrivialTri",
    "census triangulation": "SnapPeaCensusTri",
    "layered solid torus": "LayeredSolidTorus",
    "layered lens space": "LayeredLensSpace",
    "layered loop": "LayeredLoop",
    "layered chain pair": "LayeredChainPair",
    "augmented triangular solid torus": "AugTriSolidTorus",
    "plugged triangular solid torus": "PlugTriSolidTorus",
    "blocked Seifert fibred space": "BlockedSFS",
    "blocked Seifert loop": "BlockedSFSLoop",
    "blocked Seifert pair": "BlockedSFSPair",
    "blocked Seifert triple": "BlockedSFSTriple",
    "layered torus bundle": "LayeredTorusBundle",
    "plugged torus bundle": "PluggedTorusBundle",
}


class _Recognised(TypedDict):
    family: str
    name: str
    texName: str
    manifold: Handle


class StandardTriangulation(Object):
    def __init__(self, found: _Recognised) -> None:
        self._found = found

    @classmethod
    def recognise(cls, source: Triangulation | Component) -> StandardTriangulation | None:
        """Only the most special family is looked for, so a single family cannot be asked."""
        if cls is not StandardTriangulation:
            raise NotAvailable(f"{cls.__name__}.recognise")
        if isinstance(source, Component):
            source = source.triangulation().triangulateComponents()[source.index()]
        if source.dimension != 3:
            raise TypeError("This needs a Triangulation3.")
        found = maybe(_Recognised, "recognise", source._draft)
        return found and variant(StandardTriangulation, _FAMILIES[found["family"]])(found)

    def name(self) -> str:
        return self._found["name"]

    __str__ = name

    def __eq__(self, other: object) -> bool:
        return is_a(other, type(self)) and self.name() == other.name()

    def texName(self) -> str:
        return self._found["texName"]

    def manifold(self) -> Manifold:
        return manifold(self._found["manifold"])

    def homology(self) -> AbelianGroup:
        return self.manifold().homology()


for _name in _FAMILIES.values():
    add_variant(_name, StandardTriangulation)
