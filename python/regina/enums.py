"""Constants have their names from Regina 7.4. `OLDER_NAMES` holds those of the versions before."""

from enum import IntEnum, IntFlag

from .base import DIMENSIONS


class _Constant(IntEnum):
    """As in Regina 7.3, a constant prints under its older name, and is true even when its value is 0."""

    def __str__(self) -> str:
        kind = type(self)
        names = [name for name, member in (kind.__members__ | OLDER_NAMES).items() if member is self]
        return f"{_OLDER_KINDS.get(kind, kind.__name__)}.{names[-1]}"

    def __bool__(self) -> bool:
        return True


PacketType = _Constant(
    "PacketType",
    {
        "Container": 1,
        "Text": 2,
        "NormalSurfaces": 6,
        "Script": 7,
        "SurfaceFilter": 8,
        "AngleStructures": 9,
        "Attachment": 10,
        "NormalHypersurfaces": 13,
        "SnapPea": 16,
        "Link": 17,
        "SpatialLink": 18,
        "Unknown": 0,
    }
    | {
        f"Triangulation{dimension}": {2: 15, 3: 3, 4: 11}.get(dimension, 100 + dimension)
        for dimension in DIMENSIONS
    },
)


class NormalCoords(_Constant):
    Standard = NS_STANDARD = 0
    Quad = NS_QUAD = 1
    QuadOct = NS_AN_QUAD_OCT = 101
    AlmostNormal = NS_AN_STANDARD = 102


class NormalList(IntFlag):
    Default = NS_LIST_DEFAULT = 0
    EmbeddedOnly = NS_EMBEDDED_ONLY = 1
    Vertex = NS_VERTEX = 4
    Fundamental = NS_FUNDAMENTAL = 8
    Custom = NS_CUSTOM = 32768

    def has(self, flags: int) -> bool:
        return self & flags == flags

    def __str__(self) -> str:
        names = [name for name, member in OLDER_NAMES.items() if member is self]
        return f"NormalListFlags.{names[0]}" if names else f"{self.value:#06x}"


class Algorithm(_Constant):
    """The choice of algorithm is only a hint, since Facetry has one algorithm for each answer."""

    Default = ALG_DEFAULT = 0
    Backtrack = ALG_BACKTRACK = 1
    Treewidth = ALG_TREEWIDTH = 2
    Naive = ALG_NAIVE = 3


class TreeDecompositionAlg(_Constant):
    Upper = UpperGreedyFillIn = TD_UPPER_GREEDY_FILL_IN = TD_UPPER = 1
    #: Regina does not have this choice.
    Exact = 256


class NiceType(_Constant):
    Introduce = NICE_INTRODUCE = 1
    Forget = NICE_FORGET = 2
    Join = NICE_JOIN = 3


class BagComparison(_Constant):
    Subset = BAG_SUBSET = -1
    Equal = BAG_EQUAL = 0
    Superset = BAG_SUPERSET = 1
    Unrelated = BAG_UNRELATED = 2


class VertexLink(_Constant):
    Sphere = SPHERE = 1
    Disc = DISC = 2
    Torus = TORUS = 3
    KleinBottle = KLEIN_BOTTLE = 4
    NonStandardCusp = NON_STANDARD_CUSP = 5
    Invalid = INVALID = 6


class SolutionType(_Constant):
    NotAttempted = not_attempted = 0
    Geometric = geometric_solution = 1
    Nongeometric = nongeometric_solution = 2
    Flat = flat_solution = 3
    Degenerate = degenerate_solution = 4
    Other = other_solution = 5
    Nil = no_solution = 6


class BaseClass(_Constant):
    o1 = 101
    o2 = 102
    n1 = 201
    n2 = 202
    n3 = 203
    n4 = 204
    bo1 = 301
    bo2 = 302
    bn1 = 401
    bn2 = 402
    bn3 = 403


_OLDER_KINDS: dict[type, str] = {VertexLink: "LinkType", BaseClass: "ClassType"}

OLDER_NAMES = {
    name: member
    for constants in (NormalCoords, NormalList, Algorithm, TreeDecompositionAlg, NiceType, BagComparison)
    for name, member in constants.__members__.items()
    if name.isupper()
} | {
    f"PACKET_{'SNAPPEATRIANGULATION' if name == 'SnapPea' else name.upper()}": member
    for name, member in PacketType.__members__.items()
}
