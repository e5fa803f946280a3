import { Check, CodeXml, Copy, Link } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { escapeXml } from "../export/svg.ts";
import { type Fault, toFault } from "../solver/fault.ts";
import { view, work } from "../state/session.ts";
import { FaultText } from "../ui/FaultText.tsx";
import { counted } from "../ui/numbers.ts";
import { Popover } from "../ui/Popover.tsx";
import { saveAs } from "../keep/save.ts";
import { presentLink } from "../keep/share.ts";

/** Chat and mail programs begin to cut links at about this length. */
const LONG_LINK = 2000;

export function SharePanel(): JSX.Element {
  return (
    <Popover label="Share" icon={Link}>
      {() => (
        <div class="stack share">
          <Offer />
        </div>
      )}
    </Popover>
  );
}

function Offer(): JSX.Element {
  const [made, setMade] = useState<{ link?: string; fault?: Fault }>();
  useEffect(() => {
    presentLink().then(
      (link) => setMade({ link }),
      (error) => setMade({ fault: toFault(error) }),
    );
  }, []);
  if (!made) return <p class="muted">Making the link…</p>;
  if (made.link) return <Copier link={made.link} />;
  return (
    <>
      {made.fault ? <FaultText fault={made.fault} /> : <h2>This instance is too large for a link</h2>}
      <p class="muted">Send it as a file. It opens with Open, or when it is dropped on the page.</p>
      <FileButton />
    </>
  );
}

function Copier({ link }: { link: string }): JSX.Element {
  const [copied, setCopied] = useState<boolean>();
  const copy = async (): Promise<void> => setCopied(await copyText(link));
  // A plain effect waits for a frame, and is dropped if the panel closes first.
  useLayoutEffect(() => void copy(), [link]);
  return (
    <>
      <h2 class="row" aria-live="polite">
        {copied && <Check aria-hidden />}
        {copied ? "Link copied" : copied === false ? "Select the link and copy it" : "Your link"}
      </h2>
      <div class="row">
        <input class="grow" aria-label="Link" readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
        <button class="primary" onClick={copy}>
          <Copy aria-hidden /> Copy
        </button>
      </div>
      <p class="muted">It opens this instance with these lanes, at this step. No server sees what it holds.</p>
      {work.value?.drawing?.draft !== undefined && (
        <p>The text has an error, so the link holds the last valid picture.</p>
      )}
      {link.length > LONG_LINK && (
        <>
          <p>It has {counted(link.length, "character")}, and some programs cut long links. A file is safer there.</p>
          <FileButton />
        </>
      )}
      {view.value === "compare" && <Snippet />}
    </>
  );
}

function Snippet(): JSX.Element {
  const [made, setMade] = useState<{ code: string; copied: boolean }>();
  const make = async (): Promise<void> => {
    const source = (await presentLink({ embed: true }))!.replaceAll("&", "&amp;");
    const title = escapeXml(`${work.value?.title} · Baton`);
    const code = `<iframe src="${source}" title="${title}" width="100%" height="560" style="border: 0" loading="lazy"></iframe>`;
    setMade({ code, copied: await copyText(code) });
  };
  return (
    <>
      <button class="soft" onClick={make}>
        <CodeXml aria-hidden /> Embed in a page
      </button>
      {made && (
        <label class="field">
          <span aria-live="polite">
            {made.copied ? "Copied. Paste it into your page’s HTML." : "Copy this into your page’s HTML."}
          </span>
          <input aria-label="Embed code" readOnly value={made.code} onFocus={(event) => event.currentTarget.select()} />
        </label>
      )}
    </>
  );
}

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

function FileButton(): JSX.Element {
  return (
    <button class="soft" onClick={() => saveAs("json")}>
      Download as a file
    </button>
  );
}
