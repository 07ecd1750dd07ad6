"""This module gives Regina's names to what Facetry can do. docs/scripting.md lists them."""

# Every import here is for export.
# ruff: noqa: F401
# pyright: reportUnusedImport=false, reportUnsupportedDunderAll=false

from .abelian_group import AbelianGroup
from .angles import AngleStructure, AngleStructures
from .base import variants as _variants
from .decomposition import TreeBag, TreeDecomposition
from .enums import OLDER_NAMES as _OLDER_NAMES
from .enums import (
    Algorithm,
    BagComparison,
    NiceType,
    NormalCoords,
    NormalList,
    PacketType,
    SolutionType,
    TreeDecompositionAlg,
)
from .errors import (
    FailedPrecondition,
    FileError,
    InvalidArgument,
    InvalidInput,
    NoSolution,
    NotAvailable,
    ReginaException,
    SnapPeaIsNull,
    UnsolvedCase,
)
from .examples import ExampleLink, construct
from .held_packets import (
    PacketOfAngleStructures,
    PacketOfLink,
    PacketOfNormalSurfaces,
    PacketOfSnapPeaTriangulation,
    make_packet,
)
from .held_packets import open_tree as open
from .link import Crossing, Link, StrandRef
from .listener import PacketListener
from .manifold import (
    GraphLoop,
    GraphPair,
    GraphTriple,
    Handlebody,
    LensSpace,
    Manifold,
    SFSFibre,
    SFSpace,
    SimpleSurfaceBundle,
    SnapPeaCensusManifold,
    TorusBundle,
)
from .matrix import Matrix2, MatrixInt
from .packet import Packet
from .plain_packets import (
    Attachment,
    Container,
    PacketOfNormalHypersurfaces,
    PacketOfSpatialLink,
    Script,
    SurfaceFilter,
    Text,
)
from .polynomial import Laurent, Laurent2
from .presentation import GroupExpression, GroupExpressionTerm, GroupPresentation
from .recognition import StandardTriangulation
from .snappea import Cusp, SnapPeaTriangulation
from .surfaces import NormalSurface, NormalSurfaces

globals().update(_variants | _OLDER_NAMES)

# As in Regina, `open` is left out, so that it does not hide Python's own.
__all__ = [name for name in globals() if name[0].isupper() or name == "make_packet"]


def __getattr__(name: str) -> object:
    raise AttributeError(name) if name.startswith("_") else NotAvailable(f"regina.{name}")
