// What Baton shows, and the keys of the view on screen.

import type { JSX } from "preact";
import { readCharacterKeys, writeCharacterKeys } from "../keep/shelf.ts";
import { OfflineHelp } from "../offline/OfflineHelp.tsx";
import { keyName, offered } from "../ui/commands.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { characterKeys } from "../ui/preferences.ts";

characterKeys.value = readCharacterKeys();

export function Help({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Help and keys" onClose={onClose} wide>
      <p>
        Agents relay the data (the yellow diamond) from <b>s</b> to <b>t</b> along the bold path. Each pays for walking
        to the data and for carrying it, and carries once. A schedule’s <b>range</b> is what its busiest agent spends,
        and the <b>optimum</b> is the least range of any schedule. The stride <b>β</b> is the gap between the points
        (the blue squares) where a handover is considered.
      </p>
      <OfflineHelp />
      <label class="row">
        <input
          type="checkbox"
          checked={characterKeys.value}
          onChange={({ currentTarget: { checked } }) => writeCharacterKeys((characterKeys.value = checked))}
        />
        Letters and signs are shortcuts by themselves
      </label>
      <div class="keys">
        {offered.value.map(({ title, commands }) => (
          <section>
            <h3>{title}</h3>
            <dl>
              {commands.map(
                ({ title, keys }) =>
                  keys && (
                    <div>
                      <dt>{title}</dt>
                      <dd>
                        {keys.map((key) => (
                          <kbd>{keyName(key)}</kbd>
                        ))}
                      </dd>
                    </div>
                  ),
              )}
            </dl>
          </section>
        ))}
      </div>
      <p class="muted">
        After Giannakos, Hifi and Karagiorgos, “Data Delivery by Mobile Agents with Energy Constraints over a fixed
        path”.
      </p>
    </Dialog>
  );
}
