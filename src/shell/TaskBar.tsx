import { useEffect, useState, type ReactNode } from "react";
import { Button } from "../components/Button.tsx";
import { useTasks, type Task } from "../state/tasks.ts";

export function TaskBar(): ReactNode {
  const tasks = useTasks((state) => state.tasks);
  if (tasks.length === 0) return null;
  // The attribute keeps it within reach while a dialog is open, which may be waiting for one of these tasks.
  return (
    <section className="task-bar" aria-label="Tasks" data-react-aria-top-layer>
      {tasks.map((task) => (
        <TaskRow key={task.id} task={task} />
      ))}
    </section>
  );
}

function TaskRow({ task: { title, report, started, cancel } }: { task: Task }): ReactNode {
  const seconds = useSecondsSince(started);
  const percent = report?.percent ?? undefined;
  const amount =
    percent === undefined
      ? report?.steps
        ? report.steps.toLocaleString("en")
        : ""
      : `${Math.floor(percent)}%`;
  return (
    <div className="task">
      <span className="truncated">
        <strong>{title}</strong> <span className="quiet">{report?.description}</span>
      </span>
      <progress aria-label={title} max={100} value={percent} />
      <span className="task-figure">{amount}</span>
      <span className="task-figure quiet">
        {Math.floor(seconds / 60)}:{`${seconds % 60}`.padStart(2, "0")}
      </span>
      <Button onClick={cancel}>Cancel</Button>
    </div>
  );
}

function useSecondsSince(started: number): number {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds(Math.floor((Date.now() - started) / 1000)), 500);
    return () => clearInterval(timer);
  }, [started]);
  return seconds;
}
