// The page's views, in the order of their tabs.

import { Columns3, FlaskConical, GraduationCap, type LucideIcon, Pencil } from "lucide-preact";
import type { ComponentType } from "preact";
import { Compare } from "../compare/Compare.tsx";
import type { Subject } from "../solver/protocol.ts";
import type { ViewName } from "../state/session.ts";
import { lazy } from "../ui/lazy.tsx";

export const VIEWS: Record<ViewName, { title: string; icon: LucideIcon; Page: ComponentType<{ subject: Subject }> }> = {
  compare: { title: "Compare", icon: Columns3, Page: Compare },
  draw: { title: "Draw", icon: Pencil, Page: lazy(async () => (await import("../draw/Draw.tsx")).Draw) },
  lessons: {
    title: "Lessons",
    icon: GraduationCap,
    Page: lazy(async () => (await import("../lessons/Lessons.tsx")).Lessons),
  },
  lab: { title: "Lab", icon: FlaskConical, Page: lazy(async () => (await import("../lab/Lab.tsx")).Lab) },
};
