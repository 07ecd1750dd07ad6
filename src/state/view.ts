/** How things are shown. None of this is part of the document. */
import { createElement, type ComponentType, type ReactNode } from "react";
import { create } from "zustand";
import { recall, remember } from "./tab.ts";

export type PaneName = "solid" | "graph" | "lens";
export type ColourBy = "plain" | "gluings" | "edges" | "vertices" | "simplices";

interface View {
  readonly dark: boolean;
  /** The pane that fills the window. */
  readonly maximised: PaneName | null;
  readonly lens: string;
  readonly colourBy: ColourBy;
  /** Until the person has chosen a colouring, a large solid is plain. */
  readonly isColourChosen: boolean;
  readonly hasConsole: boolean;
  readonly dialog: ReactNode;
}

const THEME_KEY = "facetry-theme";
const systemDark = matchMedia("(prefers-color-scheme: dark)");

function wantsDark(): boolean {
  const chosen = recall("localStorage", THEME_KEY);
  return chosen ? chosen === "dark" : systemDark.matches;
}

export const useView = create<View>(() => ({
  dark: wantsDark(),
  maximised: null,
  lens: "Gluings",
  colourBy: "gluings",
  isColourChosen: false,
  hasConsole: false,
  dialog: null,
}));

function showTheme(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
  useView.setState({ dark });
}

export function toggleTheme(): void {
  const dark = !useView.getState().dark;
  remember("localStorage", THEME_KEY, dark ? "dark" : "light");
  showTheme(dark);
}

export function toggleMaximised(pane: PaneName): void {
  useView.setState(({ maximised }) => ({ maximised: maximised === pane ? null : pane }));
}

export function toggleConsole(): void {
  useView.setState(({ hasConsole }) => ({ hasConsole: !hasConsole }));
}

/** Shows a `Dialog`. */
export function openDialog(dialog: ReactNode): void {
  useView.setState({ dialog });
}

/** Fetches a dialog that is too large for the first screen, and then opens it. */
export async function loadDialog(module: Promise<{ default: ComponentType }>): Promise<void> {
  openDialog(createElement((await module).default));
}

export function closeDialog(): void {
  useView.setState({ dialog: null });
}

showTheme(wantsDark());
systemDark.addEventListener("change", () => showTheme(wantsDark()));
