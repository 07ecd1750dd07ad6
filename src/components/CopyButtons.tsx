import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { copyText } from "../state/files.ts";
import { Button, IconButton } from "./Button.tsx";

/** `what` is the thing's name in a sentence, such as "the signature". */
export function CopyButtons({ what, text, tex }: { what: string; text: string; tex?: string }): ReactNode {
  return (
    <span className="row" style={{ flex: "none", gap: 0 }}>
      <IconButton icon={Copy} label={`Copy ${what}`} onClick={() => copyText(text, what)} />
      {tex !== undefined && (
        <Button
          className="plain quiet"
          style={{ padding: "0 5px" }}
          aria-label={`Copy ${what} as TeX`}
          title={`Copy ${what} as TeX`}
          onClick={() => copyText(tex, `${what} as TeX`)}
        >
          TeX
        </Button>
      )}
    </span>
  );
}
