# ruff: noqa: F821
group = AbelianGroup()
group.addRank(2)
for order in (4, 6, 1, 10**18):
    group.addTorsion(order)
print(repr(group), group.utf8(), group.rank(), group.torsionRank(2), group.countInvariantFactors())
print([str(group.invariantFactor(index)) for index in range(3)], group.isTrivial(), group.detail())
print(AbelianGroup(0, [5]).isZn(5), AbelianGroup().isZn(1), AbelianGroup(1).isZ(), AbelianGroup(2).isFree(2))
print(AbelianGroup(MatrixInt([[2, 4, 0], [6, 8, 0]])), AbelianGroup(1, [2]) == Example3.rp2xs1().homology())

word = GroupExpression("a^2Bc^-3")
print(repr(word), word.str(True), word.inverse(), word.wordLength(), word.countTerms(), word.term(1))
print(word.generator(2), word.exponent(2), GroupExpression(), GroupExpression("g1^2 g29"))
for generators, relations in ((2, ["a^2B", "a^2"]), (2, ["abAB"]), (2, []), (0, []), (30, ["g1^2 g29"])):
    presented = GroupPresentation(generators, relations)
    print(presented, presented.abelianisation(), presented.relatorLength(), presented.countRelations())
    print(presented.detail())
    presented.intelligentSimplify()
    print(presented.countGenerators(), presented.recogniseGroup())
for t in (Example3.lens(12, 5), Example3.sphere(), Example3.s2xs1(), Example3.handlebody(2)):
    print(t.group().recogniseGroup(), t.group().abelianisation(), t.fundamentalGroup().countGenerators())
