import "./styles/theme.css";
import "./styles/base.css";
import "./styles/touch.css";
import "./styles/small-screen.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./shell/App.tsx";
import { listenForLongPresses } from "./shell/long-press.ts";
import { followAddress } from "./state/address.ts";
import { openLaunchedFiles } from "./state/launch.ts";
import { keepForOffline } from "./state/offline.ts";

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
listenForLongPresses();
const firstScreen = followAddress();
void firstScreen.then(openLaunchedFiles);
void keepForOffline(firstScreen);
