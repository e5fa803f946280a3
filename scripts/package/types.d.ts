// The handles work with `using`, whose types a project may not have asked for.
/// <reference lib="esnext.disposable" />

export * from "../../pkg/baton.js";
export { default } from "../../pkg/baton.js";
