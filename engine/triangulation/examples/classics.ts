/**
 * The small triangulations by which the classic manifolds are known. Most were found by search or by simplifying, so
 * they follow no rule, and are given by their isomorphism signatures. The orientable ones come oriented.
 */
import { orient, reflect } from "../orientation.ts";
import { fromIsoSig } from "../signatures/signature-reader.ts";
import type { Triangulation } from "../triangulation.ts";

const THREE_MANIFOLDS = {
  poincare: "fvPQcdecedekrsnrs",
  weberSeifert: "xvLvvvwMvQPPQQQQcehpjtqksntrtvoupwpsuwsvwcgacalvucahatbhapaggjgfk",
  weeks: "jLvAMPQadfgghhiiijaqgjqxims",
  rp3SumRp3: "eLMkabcddbrrag",
  rp2xS1: "dLQbcccajqs",
  figureEight: "cPcbbbiht",
  trefoil: "cPcbbbadu",
  whitehead: "eLPkbdcddhgggb",
  gieseking: "bkaaid",
};

const FOUR_MANIFOLDS = {
  cp2: "eALQcaabcdddya1a1avaJaya2a",
  s2xS2: "gALAMQaacdcdeeffPbgaVbaaJafbyaJafbva",
  s2xS2Twisted: "gAMMPPaabccdeeff+aoa+aAaqbqbAa+a+aoa",
  rp4: "eLMQcbcddcddaaaa8a8a8a8a8a",
  cappellShaneson: "cMkabbb+aAa3blb",
};

export type ClassicName = keyof typeof THREE_MANIFOLDS | keyof typeof FOUR_MANIFOLDS;

/** CP² has its complex orientation, in which the intersection form is [1]. */
export function classic(name: ClassicName): Triangulation {
  const signature = { ...THREE_MANIFOLDS, ...FOUR_MANIFOLDS }[name];
  const oriented = orient(fromIsoSig(signature, name in THREE_MANIFOLDS ? 3 : 4));
  return name === "cp2" ? reflect(oriented) : oriented;
}
