"""The examples are the same manifolds as Regina's, but the triangulations may differ."""

from collections.abc import Callable

from .base import DIMENSIONS, Object, add_variant
from .engine import Handle, ask, digits, text_of
from .errors import InvalidArgument
from .link import Diagram, Link
from .manifold import SFSpace
from .triangulation import Triangulation, triangulation


def construct(name: str, /, **parameters: int) -> Triangulation:
    """Builds any construction of "New triangulation" by its name. Regina does not have this."""
    sent = {key: value if isinstance(value, bool) else digits(value) for key, value in parameters.items()}
    return triangulation(*ask(tuple[int, Handle], "construct", text_of(name), sent))


def _single(name: str, /, **parameters: int) -> Callable[[], Triangulation]:
    return staticmethod(lambda: construct(name, **parameters))


def _in_dimension(dimension: int) -> dict[str, Callable[[], Triangulation]]:
    examples = {name: _single(name, dimension=dimension) for name in ("sphere", "simplicialSphere", "ball")}
    for name in ("sphereBundle", "ballBundle"):
        examples[name] = _single(name, dimension=dimension, twisted=False)
        examples[f"twisted{name[0].upper()}{name[1:]}"] = _single(name, dimension=dimension, twisted=True)
    return examples


class _Surfaces(Object):
    sphereTetrahedron = _single("simplicialSphere", dimension=2)
    disc = _single("ball", dimension=2)
    annulus = _single("ballBundle", dimension=2, twisted=False)
    mobius = _single("ballBundle", dimension=2, twisted=True)
    torus = _single("sphereBundle", dimension=2, twisted=False)
    kb = _single("sphereBundle", dimension=2, twisted=True)
    rp2 = _single("nonOrientableSurface", genus=1)

    @staticmethod
    def orientable(genus: int, punctures: int) -> Triangulation:
        return construct("orientableSurface", genus=genus, punctures=punctures)

    @staticmethod
    def nonOrientable(genus: int, punctures: int) -> Triangulation:
        return construct("nonOrientableSurface", genus=genus, punctures=punctures)


class _ThreeManifolds(Object):
    threeSphere = _single("lens", p=1, q=0)
    s2xs1 = _single("sphereBundle", dimension=3, twisted=False)
    rp2xs1 = _single("rp2xS1")
    rp3rp3 = _single("rp3SumRp3")
    threeTorus = _single("threeTorus")
    poincare = _single("poincare")
    weeks = _single("weeks")
    weberSeifert = _single("weberSeifert")
    figureEight = _single("figureEight")
    trefoil = _single("trefoil")
    whitehead = whiteheadLink = _single("whitehead")
    gieseking = _single("gieseking")
    solidKleinBottle = _single("solidKleinBottle")

    @staticmethod
    def lens(p: int, q: int) -> Triangulation:
        return construct("lens", p=p, q=q)

    @staticmethod
    def lst(a: int, b: int) -> Triangulation:
        return construct("layeredSolidTorus", a=a, b=b)

    @staticmethod
    def layeredLoop(length: int, twisted: bool) -> Triangulation:
        return construct("layeredLoop", length=length, twisted=bool(twisted))

    @staticmethod
    def handlebody(genus: int) -> Triangulation:
        return construct("handlebody", genus=genus)

    @staticmethod
    def sfsOverSphere(
        a1: int = 1, b1: int = 0, a2: int = 1, b2: int = 0, a3: int = 1, b3: int = 0
    ) -> Triangulation:
        space = SFSpace()
        for alpha, beta in ((a1, b1), (a2, b2), (a3, b3)):
            space.insertFibre(alpha, beta)
        space.reduce()
        return space.construct()


class _FourManifolds(Object):
    fourSphere = _single("sphere", dimension=4)
    simplicialFourSphere = _single("simplicialSphere", dimension=4)
    s3xs1 = _single("sphereBundle", dimension=4, twisted=False)
    s3xs1Twisted = _single("sphereBundle", dimension=4, twisted=True)
    fourTorus = _single("torus", dimension=4)
    rp4 = _single("rp4")
    cp2 = _single("cp2")
    s2xs2 = _single("s2xS2")
    s2xs2Twisted = _single("s2xS2Twisted")
    cappellShaneson = _single("cappellShaneson")


def _diagram(signs: str, *components: list[int]) -> Callable[[], Link]:
    return staticmethod(lambda: Link.fromData([1 if sign == "+" else -1 for sign in signs], *components))


class ExampleLink(Object):
    unknot = _diagram("", [0])
    trefoil = trefoilRight = _diagram("+++", [1, -2, 3, -1, 2, -3])
    trefoilLeft = _diagram("---", [1, -2, 3, -1, 2, -3])
    figureEight = _diagram("++--", [-1, 2, -3, 4, -2, 1, -4, 3])
    hopf = _diagram("++", [1, -2], [-1, 2])
    whitehead = _diagram("--++-", [1, -2, 5, -4, 3, -5], [-1, 2, -3, 4])
    borromean = _diagram("+-+-+-", [1, -2, 4, -5], [3, -4, 6, -1], [5, -6, 2, -3])
    conway = _diagram(
        "+------++++", [1, -2, 3, 4, -5, -6, 7, -1, 8, -3, 6, -7, 2, -8, -9, 10, -11, 9, -4, 5, -10, 11]
    )
    kinoshitaTerasaka = _diagram(
        "--+--+-+++-", [1, -2, 3, 4, -5, -6, 2, -7, -8, 9, -4, 5, -10, 8, -9, 10, 11, -1, 6, -3, 7, -11]
    )

    @staticmethod
    def torus(p: int, q: int) -> Link:
        """Returns the closure of the positive braid (σ₁ ⋯ σₛ₋₁)ᵗ, on the fewer strands."""
        if min(p, q) < 0:
            raise InvalidArgument("The parameters of a torus link cannot be negative.")
        strands, turns = sorted((p, q))
        if strands < 2:
            return Link(1 if strands else max(1, turns))
        return Link._of(ask(Diagram, "closedBraid", strands, [*range(1, strands)] * turns))


for _dimension in DIMENSIONS:
    _base = {2: _Surfaces, 3: _ThreeManifolds, 4: _FourManifolds}.get(_dimension, Object)
    add_variant(f"Example{_dimension}", _base, **_in_dimension(_dimension))
