// The module that `:checkhealth cmdparse` loads. It reports the versions and the features of this
// copy, and features/health-report adds the rest of the report. That feature cannot be called
// "health", since `:checkhealth` runs every health.lua that it finds.
import { reportHealth } from "./features/health-report/health-report";
import { hasFeature, missingFeatureText } from "./util/features";

/** The build puts the version from package.json here. */
declare const PACKAGE_VERSION: string;

function checkVersions(): void {
  vim.health.start("Versions");
  const { major, minor, patch } = vim.version();
  vim.health.ok(`cmdparse ${PACKAGE_VERSION}`);
  const report = vim.fn.has("nvim-0.10") === 1 ? vim.health.ok : vim.health.error;
  report(`Neovim ${major}.${minor}.${patch} (0.10 or later is needed)`);
}

/** The build puts the names of the folders in features/ here. */
declare const FEATURE_NAMES: string[];

function checkFeatures(): void {
  vim.health.start("Features");
  const present = FEATURE_NAMES.filter((name) => hasFeature(name));
  const missing = FEATURE_NAMES.filter((name) => !hasFeature(name));
  vim.health.ok(`This copy has: ${present.length === 0 ? "only the core" : present.join(", ")}`);
  if (missing.length > 0) vim.health.info(`This copy does not have: ${missing.join(", ")}`);
}

export function check(): void {
  checkVersions();
  checkFeatures();
  if (hasFeature("health-report")) reportHealth();
  else vim.health.info(missingFeatureText("The rest of this report", "health-report"));
}
