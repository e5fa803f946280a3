import { X } from "lucide-preact";
import type { JSX } from "preact";
import { dismiss, messages } from "../state/messages.ts";
import { opening } from "../state/session.ts";

export function Messages(): JSX.Element {
  return (
    <div class="messages" aria-live="polite">
      {opening.value && <div class="message late">Opening “{opening.value}”…</div>}
      {messages.value.map(({ tone, topic, title, lines, action }) => (
        <div key={topic} class={`message ${tone}`} role={tone === "error" ? "alert" : "status"}>
          <div class="grow">
            <b>{title}</b>
            {lines?.map((line) => (
              <p>{line}</p>
            ))}
            {action && (
              <button class="soft" onClick={action.run}>
                {action.title}
              </button>
            )}
          </div>
          <button class="icon" aria-label="Dismiss" onClick={() => dismiss(topic)}>
            <X aria-hidden />
          </button>
        </div>
      ))}
    </div>
  );
}
