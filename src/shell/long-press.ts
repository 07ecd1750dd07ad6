/** A long press does by touch what a right click or a tooltip does by mouse. Safari on iOS offers neither. */
import { inform } from "../state/notices.ts";

const HOLD_MILLISECONDS = 500;
/** The click, or the browser's own request for a menu, comes within this time of the lift. */
const AFTERMATH_MILLISECONDS = 300;
/** A finger that moves farther than this is dragging. */
const STILL_PIXELS = 10;

export function listenForLongPresses(): void {
  addEventListener(
    "pointerdown",
    (down) => down.pointerType !== "mouse" && down.isPrimary && watch(down),
    true,
  );
}

/** Follows one press until it lifts, moves, or is joined by a second finger. */
function watch(down: PointerEvent): void {
  const listening = new AbortController();
  const options = { capture: true, passive: false, signal: listening.signal };
  let isAnswered = false;
  const timer = setTimeout(() => (isAnswered = answer(down)), HOLD_MILLISECONDS);
  function stop(): void {
    clearTimeout(timer);
    listening.abort();
  }
  function onMove({ clientX, clientY }: PointerEvent): void {
    if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > STILL_PIXELS) clearTimeout(timer);
  }
  /** Android sends an event of its own, a little sooner or later. Only one of the two may open a menu. */
  function onContextMenu(event: MouseEvent): void {
    if (!event.isTrusted) return;
    clearTimeout(timer);
    isAnswered ||= answer(down);
    if (isAnswered) event.preventDefault();
    event.stopPropagation();
  }
  /** The finger lifts without the click that would close the menu or press the button. */
  function swallow(event: Event): void {
    if (!isAnswered) return;
    if (event.cancelable) event.preventDefault();
    if (event.type === "click") event.stopPropagation();
  }
  function onLift(): void {
    clearTimeout(timer);
    setTimeout(stop, AFTERMATH_MILLISECONDS);
  }
  addEventListener("pointermove", onMove, options);
  addEventListener("contextmenu", onContextMenu, options);
  addEventListener("touchend", swallow, options);
  addEventListener("click", swallow, options);
  addEventListener("pointerup", onLift, options);
  addEventListener("pointercancel", stop, options);
  addEventListener("pointerdown", stop, options);
}

/** Opens the menu of what is pressed, or else tells a control's tooltip. Returns whether there was either. */
function answer({ target, clientX, clientY }: PointerEvent): boolean {
  if (!(target instanceof Element) || target.closest("input, textarea")) return false;
  const request = new MouseEvent("contextmenu", { bubbles: true, cancelable: true, clientX, clientY });
  if (!target.dispatchEvent(request)) return true;
  const tooltip = target.closest<HTMLElement>("button[title], [role=menuitem] [title]")?.title;
  if (tooltip) inform(tooltip);
  return Boolean(tooltip);
}
