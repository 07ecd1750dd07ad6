import { Info, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../components/Button.tsx";
import { dismiss, removeNotice, useNotices, type Notice } from "../state/notices.ts";

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices stack">
      {notices.map((notice) => (
        <NoticeBox key={notice.tone + notice.text} notice={notice} />
      ))}
    </div>
  );
}

function NoticeBox({ notice }: { notice: Notice }): ReactNode {
  const { tone, text, action } = notice;
  return (
    <div className="notice row" data-tone={tone} role={tone === "refusal" ? "alert" : "status"}>
      {tone === "refusal" ? <TriangleAlert aria-hidden /> : <Info aria-hidden />}
      <p>{text}</p>
      {action && (
        <Button
          onClick={() => {
            removeNotice(notice);
            action.run();
          }}
        >
          {action.title}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
    </div>
  );
}
