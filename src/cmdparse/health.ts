// `:checkhealth cmdparse` looks for this module.
import { reportHealth } from "./nvim/health-report";

export function check(): void {
  reportHealth();
}
