import type { JSX } from "preact";
import { hosted, readyOffline } from "./updates.ts";

export function OfflineHelp(): JSX.Element | null {
  if (!hosted) return null;
  return (
    <p>
      {readyOffline.value && "This browser has stored Baton, so it works here without a network. "}
      For a USB stick or another computer,{" "}
      <a href="./baton.html" download>
        download Baton as one file
      </a>
      .
    </p>
  );
}
