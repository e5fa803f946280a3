// The lessons in order, and moving among them by address.

import { viewParameters } from "../state/session.ts";
import { checkpoint } from "./checkpoint.tsx";
import { matching } from "./matching.tsx";
import type { Lesson } from "./parts.tsx";
import { problem } from "./problem.tsx";
import { proof } from "./proof.tsx";
import { rules } from "./rules.tsx";
import { strideTrap } from "./stride-trap.tsx";
import { unitTrap } from "./unit-trap.tsx";

export const LESSONS: Lesson[] = [problem, unitTrap, strideTrap, matching, proof, checkpoint, rules];

export interface Page {
  lesson: Lesson;
  screen: number;
}

const PAGES: Page[] = LESSONS.flatMap((lesson) => lesson.screens.map((_, screen) => ({ lesson, screen })));

/** An address that names no screen leads to the first of its lesson, or of all. */
export function currentPage(): Page {
  const { lesson: name, screen: number } = viewParameters.value;
  const pages = PAGES.filter(({ lesson }) => lesson.name === name);
  return pages[Number(number) - 1] ?? pages[0] ?? PAGES[0];
}

export function neighbour(direction: 1 | -1): Page | undefined {
  return viewParameters.value.play ? undefined : PAGES[PAGES.indexOf(currentPage()) + direction];
}

/** The chosen instance lasts as long as its lesson. */
export function goTo({ lesson, screen }: Page): void {
  const { on } = viewParameters.value;
  const kept: Record<string, string> = on && lesson === currentPage().lesson ? { on } : {};
  viewParameters.value = { lesson: lesson.name, screen: String(screen + 1), ...kept };
}
