# ruff: noqa: F821
def show(name, t):
    print(
        name, t.isValid(), t.isOrientable(), t.hasBoundaryFacets(), t.countBoundaryComponents(), t.homology()
    )


COMMON = "sphere simplicialSphere ball sphereBundle twistedSphereBundle ballBundle twistedBallBundle "
for family, names in (
    (Example2, "sphereTetrahedron disc annulus mobius torus kb rp2"),
    (Example3, "threeSphere s2xs1 rp2xs1 rp3rp3 poincare weeks weberSeifert figureEight trefoil"),
    (Example3, "whitehead gieseking solidKleinBottle"),
    (
        Example4,
        "fourSphere simplicialFourSphere s3xs1 s3xs1Twisted rp4 cp2 s2xs2 s2xs2Twisted cappellShaneson",
    ),
    (Example6, ""),
):
    for name in (COMMON + names).split():
        show(name, getattr(family, name)())
for t in (Example2.orientable(2, 3), Example2.nonOrientable(3, 0), Example2.disc(), Example2.sphere()):
    print(t.eulerChar(), t.isSphere(), t.isBall(), t.isClosed())
for t in (Example3.lens(34, 13), Example3.lst(3, 4), Example3.layeredLoop(4, True), Example3.lens(0, 1)):
    print(t.isoSig())
show("handlebody", Example3.handlebody(3))
show("sfs", Example3.sfsOverSphere(2, 1, 3, 1, 5, 2))
print(Example4.s2xs2().homology(2), Example4.rp4().homology(3))
