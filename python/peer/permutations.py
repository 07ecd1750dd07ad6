# ruff: noqa: F821
for group in (Perm2, Perm3, Perm4, Perm5):
    print([str(group.Sn[index]) for index in range(group.nPerms)][:30], group.nPerms, group.rot(1))
    print([group.orderedSn[index].SnIndex() for index in range(group.nPerms)][:30])
for p in (Perm4(1, 3), Perm4(2, 0, 3, 1), Perm4([1, 2, 0, 3]), Perm4(0, 1, 1, 2, 2, 3, 3, 0), Perm4()):
    q = Perm4(0, 2, 3, 1)
    print(repr(p), p * q, p.inverse(), p.sign(), p.order(), p.pow(-5), p.reverse(), p.conjugate(q), p.pre(1))
    print(p[2], p.trunc(2), p.isIdentity(), p.compareWith(q), p < q, p.S4Index(), p.orderedS4Index())
big = Perm12([3, 11, 0, 1, 2, 5, 4, 10, 9, 6, 7, 8])
print(big, big.inverse(), big.order(), big.sign(), big.orderedSnIndex(), big.SnIndex())
print(Perm5.extend(Perm3(1, 2, 0)), Perm3.contract(Perm5(1, 0, 2, 3, 4)))
for face, count in ((Face2_0, 3), (Face2_1, 3), (Face3_1, 6), (Face3_2, 4), (Face4_1, 10), (Face4_2, 10)):
    corners = face.subdimension + 1
    print([face.ordering(number).trunc(corners) for number in range(count)], face.containsVertex(1, 2))
print([str(Edge3.ordering(number)) for number in range(6)], Edge3.faceNumber(Perm4(3, 1, 0, 2)))
print([str(Triangle3.ordering(number)) for number in range(4)])
