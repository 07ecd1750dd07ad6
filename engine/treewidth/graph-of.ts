import type { LinkDiagram } from "../link/diagram.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { diagramGraph, pairingGraph, type Graph } from "./graph.ts";

/** A triangulation stands for its dual graph, and a diagram for the graph of its crossings. */
export function graphOf(subject: Graph | Triangulation | LinkDiagram): Graph {
  if ("gluings" in subject) return pairingGraph(subject);
  return "signs" in subject ? diagramGraph(subject) : subject;
}
