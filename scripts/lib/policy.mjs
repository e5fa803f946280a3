// The content security policies. They travel in the page, since a static host may send no headers of ours.

import { createHash } from "node:crypto";

/**
 * @param {string | Uint8Array} content
 * @returns {string} as policies and integrity checks write it
 */
export function digest(content) {
  return `sha256-${createHash("sha256").update(content).digest("base64")}`;
}

/**
 * @param {string} html
 * @param {Record<"script" | "style" | "worker" | "font" | "img" | "connect" | "manifest", string>} sources
 * @returns {string} the page, which may now load nothing else
 */
export function withPolicy(html, sources) {
  const allowed = Object.entries(sources).map(([kind, from]) => `${kind}-src ${from}`);
  const policy = ["default-src 'none'", ...allowed, "base-uri 'none'", "form-action 'none'"].join("; ");
  // A policy covers only what follows it.
  return replaceOnce(html, /<meta charset[^>]*>/, (charset) => {
    return `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`;
  });
}

/**
 * @param {string} html
 * @param {RegExp} pattern
 * @param {(found: string) => string} replacement
 * @returns {string}
 */
export function replaceOnce(html, pattern, replacement) {
  if (!pattern.test(html)) throw new Error(`index.html has nothing that matches ${pattern}`);
  return html.replace(pattern, replacement);
}

/** @returns {import("vite").Plugin} */
export function sitePolicy() {
  const own = "'self'";
  const sources = { script: `${own} 'wasm-unsafe-eval'`, style: own, worker: own, connect: own, manifest: own };
  return {
    name: "site-policy",
    apply: "build",
    transformIndexHtml: (html) => withPolicy(html, { ...sources, font: `${own} data:`, img: `${own} data: blob:` }),
  };
}
