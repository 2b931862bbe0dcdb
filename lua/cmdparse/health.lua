-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

-- The main file has the loader. It is beside this file, under whatever name the folder has.
local isBeside, main = pcall(require, (... or ""):gsub("/", "."):match("^(.*)%."))
local loader = getmetatable(isBeside and main or require("cmdparse"))
local import, modules = loader.import, loader.modules

local JS = import("_helpers", "lualib")
local HealthReport = import("features.health-report", "features/health-report/health-report")
local Features = import("init", "util/features")

-- src/cmdparse/health.ts
modules["health"] = function(M)
  -- The module that `:checkhealth cmdparse` loads. It reports the versions and the features of this
  -- copy, and features/health-report adds the rest of the report. That feature cannot be called
  -- "health", since `:checkhealth` runs every health.lua that it finds.

  local function checkVersions()
    vim.health.start("Versions")
    local result = vim.version()
    local major, minor, patch = result.major, result.minor, result.patch
    vim.health.ok("cmdparse " .. "1.4.0")
    local report = vim.fn.has("nvim-0.10") == 1 and vim.health.ok or vim.health.error
    report(
      "Neovim " .. tostring(major) .. "." .. tostring(minor) .. "." .. tostring(patch) .. " (0.10 or later is needed)"
    )
  end

  local function checkFeatures()
    vim.health.start("Features")
    local present = JS.filter(
      {
        "docs",
        "fixes",
        "health-report",
        "help-window",
        "hints",
        "look-alikes",
        "menus",
        "native-completion",
        "pairs",
        "paths",
        "questions",
        "slow-lists",
        "trees",
      },
      Features.hasFeature
    )
    local missing = JS.filter(
      {
        "docs",
        "fixes",
        "health-report",
        "help-window",
        "hints",
        "look-alikes",
        "menus",
        "native-completion",
        "pairs",
        "paths",
        "questions",
        "slow-lists",
        "trees",
      },
      function(name) return not Features.hasFeature(name) end
    )
    vim.health.ok("This copy has: " .. (#present == 0 and "only the core" or table.concat(present, ", ")))
    if #missing > 0 then vim.health.info("This copy does not have: " .. table.concat(missing, ", ")) end
  end

  function M.check()
    checkVersions()
    checkFeatures()
    if Features.hasFeature("health-report") then
      HealthReport.reportHealth()
    else
      vim.health.info(Features.missingFeatureText("The rest of this report", "health-report"))
    end
  end
end

local public = {}
modules["health"](public)
return public
