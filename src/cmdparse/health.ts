// `:checkhealth cmdparse` looks for this module.

export { reportHealth as check } from "./nvim/health-report";
