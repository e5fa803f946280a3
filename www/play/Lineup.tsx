// The agents who carry, in order, and those who stay home. Chips move by click, drag or key.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { agentColour } from "../ui/palette.ts";
import { hasRoom, placed, type Plan, toggled, without } from "./plan.ts";

const LEAST_DRAG = 6;
const DROP_MARGIN = 12;

interface Props {
  plan: Plan;
  names: string[];
  onChange(plan: Plan): void;
}

export function Lineup({ plan, names, onChange }: Props): JSX.Element {
  const [root, relay] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const press = useRef({ x: 0, y: 0, dragged: false });
  const [drag, setDrag] = useState<{ agent: number; translate: string } | undefined>(undefined);
  // A chip that changes place is a new element, and the keyboard must follow it.
  const followed = useRef<number | undefined>(undefined);
  useLayoutEffect(() => {
    root.current!.querySelector<HTMLElement>(`[data-agent="${followed.current}"]`)?.focus();
    followed.current = undefined;
  });

  const drop = (agent: number, { clientX: x, clientY: y }: PointerEvent): Plan => {
    const { top, bottom, right } = relay.current!.getBoundingClientRect();
    if (y < top - 4 * DROP_MARGIN || y > bottom + DROP_MARGIN / 2 || x > right) return without(plan, agent);
    const others = [...relay.current!.querySelectorAll(`button:not([data-agent="${agent}"])`)];
    const boxes = others.map((other) => other.getBoundingClientRect());
    const level = Math.max(boxes[0]?.top ?? y, Math.min(y, boxes.at(-1)?.bottom ?? y));
    const before = boxes.filter((box) => box.bottom < level || (box.top <= level && box.left + box.width / 2 < x));
    return placed(plan, agent, before.length);
  };

  const chip = (agent: number): JSX.Element => {
    const rank = plan.order.indexOf(agent);
    const { fill, text } = agentColour(agent);
    return (
      <button
        key={agent}
        class="agent-chip"
        data-agent={agent}
        style={{ background: fill, color: text, translate: drag?.agent === agent ? drag.translate : undefined }}
        aria-label={rank < 0 ? `Add ${names[agent]}` : `Remove ${names[agent]}`}
        title={rank < 0 ? "Click or drag to add" : "Click to send home. Drag, or press ← or →, to reorder."}
        disabled={rank < 0 && !hasRoom(plan)}
        onPointerDown={({ currentTarget, pointerId, clientX, clientY }) => {
          currentTarget.setPointerCapture(pointerId);
          press.current = { x: clientX, y: clientY, dragged: false };
        }}
        onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
          if (!currentTarget.hasPointerCapture(pointerId)) return;
          const [x, y] = [clientX - press.current.x, clientY - press.current.y];
          press.current.dragged ||= Math.hypot(x, y) > LEAST_DRAG;
          if (press.current.dragged) setDrag({ agent, translate: `${x}px ${y}px` });
        }}
        onPointerUp={(event) => press.current.dragged && onChange(drop(agent, event))}
        onLostPointerCapture={() => setDrag(undefined)}
        onClick={({ detail }) => {
          if (detail === 0) followed.current = agent;
          if (detail === 0 || !press.current.dragged) onChange(toggled(plan, agent));
        }}
        onKeyDown={(event) => {
          const shift = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
          if (!shift || rank < 0) return;
          event.preventDefault();
          followed.current = agent;
          onChange(placed(plan, agent, Math.max(0, rank + shift)));
        }}
      >
        <span class="clipped">{names[agent]}</span>
      </button>
    );
  };

  const home = [...names.keys()].filter((agent) => !plan.order.includes(agent));
  return (
    <div class="lineup" ref={root}>
      <span class="muted">Your relay</span>
      <div class="chips relay" role="group" aria-label="Your relay" ref={relay}>
        {plan.order.map(chip)}
        {plan.order.length === 0 && <span class="muted">Nobody yet</span>}
      </div>
      <span class="muted">At home</span>
      <div class="chips" role="group" aria-label="At home">
        {home.map(chip)}
        {home.length === 0 && <span class="muted">Nobody</span>}
      </div>
    </div>
  );
}
