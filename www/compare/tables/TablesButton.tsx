import { Table2 } from "lucide-preact";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Comparison } from "../../state/comparison.ts";
import { CommandButton } from "../../ui/CommandButton.tsx";
import { useCommands } from "../../ui/commands.ts";
import { lazy } from "../../ui/lazy.tsx";

const Tables = lazy(async () => (await import("./Tables.tsx")).Tables);

export function TablesButton({ comparison }: { comparison: Comparison }): JSX.Element {
  const [open, setOpen] = useState(false);
  const commands = useMemo(() => {
    const title = "The graph and the schedules as tables";
    const enabled = (): boolean => !!comparison.subject.value;
    return { tables: { title, keys: ["Shift+t"], icon: Table2, enabled, run: () => setOpen(true) } };
  }, [comparison]);
  useCommands("Reading", commands);
  return (
    <>
      <CommandButton command={commands.tables} label="Tables" class="tables-button" />
      {open && <Tables comparison={comparison} onClose={() => setOpen(false)} />}
    </>
  );
}
