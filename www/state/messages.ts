// What the page has to tell the user, outside any one view.

import { signal } from "@preact/signals";
import { type Fault, place, sentence } from "../solver/fault.ts";

export interface Message {
  tone: "error" | "note";
  title: string;
  lines?: string[];
  action?: { title: string; run(): void };
  /** A message replaces an earlier one on the same topic. */
  topic: string;
  /** Leaves by itself after a moment. */
  fleeting?: boolean;
}

const FLEETING_MILLISECONDS = 3500;

export const messages = signal<Message[]>([]);

export function tell(message: Message): void {
  messages.value = [...messages.peek().filter(({ topic }) => topic !== message.topic), message];
  if (message.fleeting) {
    setTimeout(() => (messages.value = messages.value.filter((other) => other !== message)), FLEETING_MILLISECONDS);
  }
}

export function dismiss(topic: string): void {
  messages.value = messages.peek().filter((message) => message.topic !== topic);
}

export function tellFault(topic: string, title: string, fault: Fault, action?: Message["action"]): void {
  const cause = place(fault) ? `${place(fault)}: ${fault.message}.` : sentence(fault.message);
  tell({ tone: "error", topic, title, lines: fault.hint ? [cause, sentence(fault.hint)] : [cause], action });
}
