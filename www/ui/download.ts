// Handing the user a file.

const LONGEST_STEM = 60;
/** Some browsers read the data only after the user has chosen a folder. */
const KEEP_MILLISECONDS = 60_000;

export function download(name: string, data: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([data], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}

/** A name that every system takes. A title that came from a file loses that file's extension. */
export function fileName(title: string, extension: string): string {
  const stem = title.replace(/\.[a-z]{2,7}$/i, "").replace(/[\p{Cc}<>:"/\\|?*]+/gu, "-");
  return `${[...stem.replace(/^[\s.-]+/, "")].slice(0, LONGEST_STEM).join("").trim() || "drawing"}.${extension}`;
}
