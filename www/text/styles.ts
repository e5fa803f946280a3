// CodeMirror puts its styles in a <style> element, which the content security policy refuses. A sheet is allowed.

import { StyleModule } from "style-mod";

const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

// The page has one editor, which gives all of its styles each time.
StyleModule.mount = (_root, modules) => {
  const rules = [modules].flat().map((module) => module.getRules());
  sheet.replaceSync(rules.join("\n"));
};
