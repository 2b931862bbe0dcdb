// `:checkhealth cmdparse` looks for this module.
export { report as check } from "./nvim/health";
