"""Regina's answers for the benchmarks: `ask_regina.py tree FILE`, or `ask_regina.py PROPERTY LIST`."""

import sys

import regina

question, path = sys.argv[1:]
if question == "tree":
    print("\n".join(packet.label() for packet in regina.open(path).subtree()))
else:
    with open(path) as lines:
        for line in lines:
            subject = regina.Triangulation3.fromIsoSig(line.strip())
            if question == "volume":
                subject = regina.SnapPeaTriangulation(subject)
            print(getattr(subject, question)())
