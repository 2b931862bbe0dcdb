-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local BareWords = import("definition/bare-words", "_pairs-and-literals")
  local Choices = import("definition/choices", "_core")
  local DefinitionModel = import("definition/definition-model", "_definitions")
  local LazySubcommands = import("definition/lazy-subcommands", "_authors-functions")
  local FitText = import("display/fit-text")
  local HelpPage = import("help/help-page")
  local PageLayout = import("help/page-layout")
  local Usage = import("help/usage")
  local UsageLabels = import("help/usage-labels")
  local CurrentHost = import("host/current-host")
  local Lualib = import("lualib", "_helpers")
  local CollectValues = import("namespace/collect-values", "_parser")
  local Relations = import("namespace/relations", "_relations")
  local ChoiceLists = import("reader/choice-lists", "_authors-functions")
  local PairWords = import("reader/pair-words", "_pairs-and-literals")
  local ReadLine = import("reader/read-line", "_parser")
  local Scope = import("reader/scope", "_parser")
  local Subcommands = import("reader/subcommands", "_authors-functions")
  local Tokens = import("reader/tokens", "_parser")
  local ParameterNames = import("text/parameter-names", "_definitions")
  local Strings = import("text/strings", "_core")
  local Line = import("words/line", "_core")
  local WriteWords = import("words/write-words", "_helpers")

  -- src/cmdparse/display/fit-text.ts
  modules["display/fit-text"] = function(M)
    -- Makes any bytes fit to be shown: printable, cut to a width, or wrapped.

    M.ELLIPSIS = "…"

    -- No character has more bytes than this for each of its cells, combining marks aside.
    local BYTES_PER_CELL = 4

    local function showCharacter(character)
      local byte = string.byte(character)

      if #character > 1 or byte >= 32 and byte < 127 then return character end

      return byte == 9 and " " or string.format("<%02x>", byte)
    end

    local function shownCharacters(text)
      return Lualib.arrayMap(Strings.charactersOf(text), function(_, character) return showCharacter(character) end)
    end

    -- Shows control characters and bytes that are not UTF-8 as `<1b>`.
    function M.printable(text)
      return Strings.hasPattern(text, "[^ -~]") and table.concat(shownCharacters(text)) or text
    end

    -- How many characters, from the front or from the back, fit in a width.
    local function countFitting(characters, width, fromBack)
      local count = 0

      while count < #characters do
        width = width - CurrentHost.host.width(characters[(fromBack and #characters - 1 - count or count) + 1])

        if width < 0 then break end

        count = count + 1
      end

      return count
    end

    local function clipSide(text, width, keepsBack)
      local limit = (width + 2) * BYTES_PER_CELL

      local shown = shownCharacters(keepsBack and string.sub(text, -limit) or string.sub(text, 1, limit))

      local whole = table.concat(shown)

      if #text <= limit and CurrentHost.host.width(whole) <= width then return whole end

      local count = countFitting(shown, width - 1, keepsBack)

      return keepsBack and M.ELLIPSIS .. table.concat(shown, "", #shown - count + 1)
        or table.concat(shown, "", 1, count) .. M.ELLIPSIS
    end

    -- The start of a text, printable and no wider than `width`.
    function M.clip(text, width)
      return clipSide(text, width, false)
    end

    -- The end of a text, printable and no wider than `width`.
    function M.clipFront(text, width)
      return clipSide(text, width, true)
    end

    -- A text less its middle, printable and no wider than `width`.
    function M.clipMiddle(text, width)
      local start = M.clip(text, width)

      if start == M.printable(string.sub(text, 1, #start + 1)) or width < 3 then return start end

      local front = string.sub(M.clip(text, math.floor(width / 2) + 1), 1, -#M.ELLIPSIS - 1)

      return front .. M.clipFront(text, width - CurrentHost.host.width(front))
    end

    local INVISIBLE =
      { { 128, 160 }, { 173, 173 }, { 8192, 8204 }, { 8206, 8207 }, { 8232, 8239 }, { 8287, 8303 }, { 12288, 12288 }, {
        65279,
        65279,
      } }

    -- More than any message shows of either end of a text.
    local MAX_BYTES = 1000

    local function revealCharacter(character)
      local code = #character > 1 and Strings.codeOf(character) or 0

      local isInvisible = Lualib.arraySome(INVISIBLE, function(_, fields)
        local first = fields[1]
        local last = fields[2]
        return code >= first and code <= last
      end)

      return isInvisible and string.format("<U+%04X>", code) or character
    end

    function M.revealed(text)
      if #text > 2 * MAX_BYTES then
        return M.revealed(string.sub(text, 1, MAX_BYTES)) .. M.revealed(string.sub(text, -MAX_BYTES))
      end

      return Strings.isAscii(text) and text
        or table.concat(Lualib.arrayMap(Strings.charactersOf(text), function(_, it) return revealCharacter(it) end), "")
    end

    -- Fills lines of a width with pieces. A piece is broken only if it is wider than a line.
    function M.fill(pieces, width)
      local lines = {}

      local line = ""

      local function add(text, gap)
        if line ~= "" and CurrentHost.host.width(line .. gap .. text) > width then
          lines[#lines + 1] = line

          line = ""
        end

        line = line .. (line == "" and text or gap .. text)
      end

      for _, piece in ipairs(pieces) do
        local shown = M.printable(piece)

        if CurrentHost.host.width(shown) <= width then
          add(shown, " ")
        else
          for index, it in ipairs(Strings.charactersOf(shown)) do
            add(it, index == 1 and " " or "")
          end
        end
      end

      lines[#lines + 1] = line

      return lines
    end

    -- Wraps text at spaces, and keeps its own line breaks.
    function M.wrap(text, width)
      return Lualib.arrayFlatMap(Strings.splitAt(text, "\n"), function(_, paragraph)
        return M.fill(
          Lualib.arrayFilter(Strings.splitAt(paragraph, " "), function(_, word) return word ~= "" end),
          width
        )
      end)
    end

    -- Breaks the lines that are too wide between their words, and leaves the others as they are.
    function M.breakLongLines(text, width)
      return table.concat(
        Lualib.arrayFlatMap(
          Strings.splitAt(text, "\n"),
          function(_, line)
            return CurrentHost.host.width(M.printable(line)) > width
                and M.fill(Strings.splitAt(line, " "), width)
              or line
          end
        ),
        "\n"
      )
    end
  end

  -- src/cmdparse/help/help-page.ts
  modules["help/help-page"] = function(M)
    -- The help of one parser as sections and rows. The renderers decide only how it looks.

    local MAX_LISTED_CHOICES = 50

    local DEFAULT_WIDTH = 60

    -- A default as a user would type it, or nil if it is empty or has no such form.
    local function showDefault(value)
      local function isScalar(it) return Lualib.arrayIncludes({ "string", "number", "boolean" }, type(it)) end

      local items = type(value) == "table" and value or { value }

      if not Lualib.arrayEvery(items, function(_, item) return isScalar(item) end) then return nil end

      local text = table.concat(Lualib.arrayMap(items, function(_, item) return tostring(item) end), ", ")

      if text == "" then return nil end
      return (FitText.clip(text, DEFAULT_WIDTH))
    end

    local function listed(choices)
      local texts = Lualib.arrayMap(
        Lualib.arraySlice(choices, 0, MAX_LISTED_CHOICES),
        function(_, choice) return Choices.choiceText(choice) end
      )

      if #choices > #texts then texts[#texts + 1] = "and " .. tostring(#choices - #texts) .. " more" end

      return table.concat(texts, ", ")
    end

    local function rangeAndBangRules(range, bang)
      local rules = {}

      if range == "required" then
        rules[#rules + 1] = "needs a range"
      elseif range ~= nil then
        rules[#rules + 1] = range and "takes a range" or "takes no range"
      end

      if bang ~= nil then rules[#rules + 1] = bang and "takes a bang (!)" or "takes no bang (!)" end

      return rules
    end

    local function bareRules(option)
      if option.bare ~= true then return {} end

      local names = Lualib.arrayMap(BareWords.bareNamesOf(option), function(_, it) return it.word end)

      local words = option.choices == nil and names or Lualib.arrayConcat({ "a choice" }, names)

      return { "or just " .. table.concat(words, " or ") }
    end

    local function factsOf(scope, parameter, context)
      local action = parameter.action
      local names = parameter.names
      local valueType = parameter.type

      local facts = {}

      if parameter.deprecated ~= nil then facts[#facts + 1] = "deprecated: " .. parameter.deprecated end

      if parameter.required then facts[#facts + 1] = "required" end

      if type(valueType) == "string" and valueType ~= "string" then facts[#facts + 1] = valueType end

      local isSwitch = action == "store_false" or action == "store_true" and parameter.negations == nil

      local shownDefault
      if isSwitch then
        shownDefault = nil
      else
        shownDefault = showDefault(parameter.default)
      end

      if shownDefault ~= nil then facts[#facts + 1] = "default: " .. shownDefault end

      local shownConst
      if parameter.maxValues > 0 then
        shownConst = showDefault(parameter.const)
      else
        shownConst = nil
      end

      if shownConst ~= nil then facts[#facts + 1] = "without a value: " .. shownConst end

      if parameter.kind == "option" and parameter.maxCount > 1 then facts[#facts + 1] = "repeatable" end

      local isOwn = scope.definition.parameterNamed[names[1]] == parameter

      if parameter.inherited == true and not isOwn then facts[#facts + 1] = "inherited" end

      local choices = UsageLabels.choicesOf(parameter, context)

      if #choices > (parameter.value_hint == nil and UsageLabels.MAX_SHOWN_CHOICES or 0) then
        facts[#facts + 1] = "choices: " .. listed(choices)
      end

      return facts
    end

    -- The names in `conflicts` or `requires`, with its words in the place of an option that has no name.
    local function shownNames(scope, names)
      return table.concat(
        Lualib.arrayMap(names, function(_, name)
          local other = Relations.parameterCalled(scope, name)

          return other ~= nil and DefinitionModel.isNameless(other) and BareWords.shownName(other) or name
        end),
        ", "
      )
    end

    local function parameterRow(scope, parameter, context)
      local conflicts = parameter.conflicts
      if conflicts == nil then conflicts = {} end
      local requires = parameter.requires
      if requires == nil then requires = {} end
      local keys = parameter.keys
      local complete = parameter.complete
      if complete == nil then complete = keys end

      local rules = bareRules(parameter)

      if type(keys) == "table" and #keys > 0 then rules[#rules + 1] = "keys: " .. listed(keys) end

      if parameter.kind == "option" and parameter.greedy == true then
        rules[#rules + 1] = "takes the rest of the line"
      end

      if #requires > 0 then rules[#rules + 1] = "requires " .. shownNames(scope, requires) end

      if #conflicts > 0 then rules[#rules + 1] = "conflicts with " .. shownNames(scope, conflicts) end

      local hasSuggestions = parameter.choices == nil and type(complete) == "table"

      local describedChoices = {}

      for _, choice in ipairs(hasSuggestions and complete or UsageLabels.choicesOf(parameter, context)) do
        local help = Choices.choiceHelp(choice)

        if help ~= nil and #describedChoices < MAX_LISTED_CHOICES then
          describedChoices[#describedChoices + 1] = { value = Choices.choiceText(choice), help = help }
        end
      end

      return {
        label = parameter.kind == "option"
            and UsageLabels.optionLabel(parameter, UsageLabels.namesIn(scope, parameter), context)
          or UsageLabels.positionalLabel(parameter, context),
        help = parameter == Scope.HELP_OPTION and context.isForWindow == true and "Show this help." or parameter.help,
        rules = rules,
        facts = factsOf(scope, parameter, context),
        describedChoices = describedChoices,
        isDeprecated = parameter.deprecated ~= nil,
      }
    end

    local function subcommandRow(scope, subcommand, context)
      local aliases = subcommand.aliases
      if aliases == nil then aliases = {} end
      local deprecated = subcommand.deprecated

      local label = UsageLabels.subcommandLabel(subcommand, context)

      return {
        label = label,
        help = subcommand.help,
        rules = Lualib.arrayConcat(
          #aliases > 0 and { (#aliases > 1 and "aliases" or "alias") .. ": " .. table.concat(aliases, ", ") } or {},
          rangeAndBangRules(subcommand.range, subcommand.bang)
        ),
        facts = deprecated == nil and {} or { "deprecated: " .. deprecated },
        describedChoices = {},
        isDeprecated = deprecated ~= nil,
        enter = function()
          local error_ = LazySubcommands.loadSubcommand(subcommand)

          if error_ ~= nil then error('cmdparse: cannot load "' .. label .. '": ' .. error_, 0) end

          return Scope.newScope(subcommand, label, scope)
        end,
      }
    end

    local function subcommandRows(scope, context)
      local shown = Lualib.arrayFilter(
        Subcommands.subcommandsOf(scope.definition),
        function(_, it) return it.hidden ~= true end
      )

      local rows = Lualib.arrayMap(shown, function(_, it) return subcommandRow(scope, it, context) end)

      local function firstName(row) return Strings.capture(row.label, "^{?(.*)") end

      table.sort(rows, function(one, other) return firstName(one) < firstName(other) end)

      return rows
    end

    -- Only plain help is `isPlain`: its layout is fixed, so it keeps a usage that may not be typable.
    function M.pageOf(scope, given, isPlain)
      if isPlain == nil then isPlain = false end

      local context = isPlain and given or Lualib.objectAssign({}, given, { typableIn = scope })

      local remainder = scope.definition.remainder
      local help = scope.definition.help
      local examples = scope.definition.examples
      if examples == nil then examples = {} end

      local rules = rangeAndBangRules(Scope.deepest(scope, "range"), Scope.deepest(scope, "bang"))

      local function rowsOf(parameters)
        return Lualib.arrayMap(
          Lualib.arrayFilter(parameters, function(_, it) return it.hidden ~= true end),
          function(_, it) return parameterRow(scope, it, context) end
        )
      end

      local sections = {
        {
          title = "Positional Arguments",
          rows = rowsOf(Lualib.arrayConcat(Usage.unnamedIn(scope), remainder and { remainder } or {})),
        },
        { title = "Commands", rows = subcommandRows(scope, context) },
        { title = "Options", rows = rowsOf(UsageLabels.sortedOptions(scope)) },
      }

      local result = Usage.pathWords(scope)

      local value
      if #rules == 0 then
        value = nil
      else
        value = "It " .. table.concat(rules, " and ") .. "."
      end
      return {
        path = result,
        description = help,
        rangeAndBang = value,
        usage = isPlain
            and Lualib.arrayMap(Usage.usageParts(scope, context), function(_, part) return part.text end)
          or Usage.pageUsage(scope, context),
        sections = Lualib.arrayFilter(sections, function(_, section) return #section.rows > 0 end),
        examples = examples,
      }
    end
  end

  -- src/cmdparse/help/help-view.ts
  modules["help/help-view"] = function(M)
    -- Help as it is shown: plain text, or lines for a window. Plugins' tests compare the plain layout, so
    -- that must not change.

    local GAP = "    "

    local function rowLines(row)
      local words = (row.help == nil or row.help == "") and {} or { row.help }

      if #row.rules > 0 then words[#words + 1] = "(" .. table.concat(row.rules, "; ") .. ")" end

      local line = GAP .. row.label .. (#words > 0 and GAP .. table.concat(words, " ") or "")

      return Lualib.arrayConcat(
        { line },
        Lualib.arrayMap(row.describedChoices, function(_, it) return GAP .. GAP .. it.value .. GAP .. it.help end)
      )
    end

    local function renderPlain(page)
      local blocks = { "Usage: " .. table.concat(page.usage, " ") }

      if page.rangeAndBang ~= nil then blocks[#blocks + 1] = page.rangeAndBang end

      local function addBlock(title, lines)
        if #lines > 0 then blocks[#blocks + 1] = title .. ":\n" .. table.concat(lines, "\n") end
      end

      for _, value in ipairs(page.sections) do
        local title = value.title
        local rows = value.rows

        addBlock(title, Lualib.arrayFlatMap(rows, function(_, row) return row.isDeprecated and {} or rowLines(row) end))
      end

      addBlock("Examples", Lualib.arrayMap(page.examples, function(_, example) return GAP .. example end))

      return table.concat(blocks, "\n\n") .. "\n"
    end

    local INDENT = "  "

    local function viewOf(scope, context)
      local page = HelpPage.pageOf(scope, Lualib.objectAssign({}, context, { isForWindow = true }))

      local function lines(width)
        local result = {}

        for _, value in ipairs(PageLayout.layOut(page, width - #INDENT)) do
          local title = value.title
          local body = value.lines

          if #result > 0 then result[#result + 1] = { pieces = {} } end

          if title ~= nil then result[#result + 1] = { pieces = { { text = title .. ":", style = "Heading" } } } end

          for _, value in ipairs(body) do
            local pieces = value.pieces
            local row = value.row

            local enter = row and row.enter

            result[#result + 1] = {
              pieces = title == nil and pieces or { { text = INDENT }, Lualib.unpack(pieces) },
              open = enter
                and function() return viewOf(enter(), UsageLabels.newHelpContext("help_message", context.partial)) end,
            }
          end
        end

        return result
      end

      return {
        title = FitText.printable(table.concat(page.path, " ")),
        plain = function() return renderPlain(HelpPage.pageOf(scope, context, true)) end,
        lines = lines,
      }
    end

    local function reach(parser, text)
      local line = Line.lineOf(text)

      local shortLine = Line.isTooLong(line) and { text = "" } or line

      local matches =
        ReadLine.matchLine(Scope.rootScope(parser), shortLine, "help_message", CollectValues.partialValues)

      return matches.scope, UsageLabels.newHelpContext("help_message", CollectValues.partialParse(matches))
    end

    function M.fullHelp(parser, text)
      local scope, context = reach(parser, text)

      return renderPlain(HelpPage.pageOf(scope, context, true))
    end

    function M.conciseHelp(parser, text)
      local scope, context = reach(parser, text)

      return Usage.usageLine(scope, context)
    end

    function M.helpView(scope, partial)
      if partial == nil then partial = Tokens.nothingParsed(scope) end

      return viewOf(scope, UsageLabels.newHelpContext("help_message", partial))
    end
  end

  -- src/cmdparse/help/page-layout.ts
  modules["help/page-layout"] = function(M)
    -- A page in aligned columns, wrapped to a width: for the help window and for vimdoc.

    local GAP = 2

    local MAX_LABEL_SHARE = 0.4

    local function spaces(count) return { text = string.rep(" ", count) } end

    local function styled(texts, style)
      return Lualib.arrayMap(texts, function(_, text) return { { text = text, style = style } } end)
    end

    -- Indents the lines after the first, which were wrapped `GAP` narrower to allow for it.
    local function hang(lines)
      return Lualib.arrayMap(
        lines,
        function(_, pieces, index) return index == 0 and pieces or { spaces(GAP), Lualib.unpack(pieces) } end
      )
    end

    -- The width of the left column: that of the widest label that leaves the text enough room.
    local function columnFor(labels, width)
      local column = GAP

      for _, label in ipairs(labels) do
        local cells = CurrentHost.host.width(FitText.printable(label))

        if cells <= width * MAX_LABEL_SHARE then column = math.max(column, cells) end
      end

      return column
    end

    -- A label, with text to its right; or below it, if the label is wider than the column.
    local function beside(label, style, text, column, width)
      local shown = FitText.printable(label)

      local cells = CurrentHost.host.width(shown)

      local sharesLine = cells <= column and #text > 0

      local fits = cells <= width

      local lines = sharesLine and {} or hang(styled(fits and { shown } or FitText.wrap(shown, width - GAP), style))

      for index, pieces in ipairs(text) do
        local isFirst = sharesLine and index == 1

        local left = isFirst and { { text = shown, style = style }, spaces(column + GAP - cells) }
          or { spaces(column + GAP) }

        local array = Lualib.sparseArrayNew(Lualib.unpack(left))
        Lualib.sparseArrayPush(array, Lualib.unpack(pieces))
        lines[#lines + 1] = { Lualib.sparseArraySpread(array) }
      end

      return lines
    end

    local function rowText(row, width)
      local lines = (row.help == nil or row.help == "") and {} or styled(FitText.wrap(row.help, width))

      local notes = Lualib.arrayConcat(row.facts, row.rules)

      if #notes > 0 then
        lines = Lualib.arrayConcat(lines, styled(FitText.wrap("(" .. table.concat(notes, "; ") .. ")", width), "Note"))
      end

      local column = columnFor(Lualib.arrayMap(row.describedChoices, function(_, it) return it.value end), width)

      for _, value2 in ipairs(row.describedChoices) do
        local value = value2.value
        local help = value2.help

        local text = styled(FitText.wrap(help, width - column - GAP))

        lines = Lualib.arrayConcat(lines, beside(value, "Choice", text, column, width))
      end

      return lines
    end

    local function rowLines(row, column, width)
      local kindStyle = row.enter == nil and "Label" or "Command"

      local text = rowText(row, width - column - GAP)

      local lines = beside(row.label, row.isDeprecated and "Deprecated" or kindStyle, text, column, width)

      return Lualib.arrayMap(lines, function(_, pieces) return { pieces = pieces, row = row } end)
    end

    -- The page's blocks, with no line wider than `width`. A renderer adds titles and indents.
    function M.layOut(page, width)
      local function plainLines(lines)
        return Lualib.arrayMap(lines, function(_, pieces) return { pieces = pieces } end)
      end

      local blocks = {}

      if page.description ~= nil and page.description ~= "" then
        blocks[#blocks + 1] = { lines = plainLines(styled(FitText.wrap(page.description, width))) }
      end

      if page.rangeAndBang ~= nil then
        blocks[#blocks + 1] = { lines = plainLines(styled(FitText.wrap(page.rangeAndBang, width), "Note")) }
      end

      blocks[#blocks + 1] = {
        title = "Usage",
        lines = plainLines(hang(styled(FitText.fill(page.usage, width - GAP), "Usage"))),
      }

      -- One column for all sections, so that the eye runs straight down the page.
      local labels = Lualib.arrayFlatMap(page.sections, function(_, section)
        return Lualib.arrayMap(section.rows, function(_, row) return row.label end)
      end)

      local column = columnFor(labels, width)

      for _, value in ipairs(page.sections) do
        local title = value.title
        local rows = value.rows

        blocks[#blocks + 1] = {
          title = title,
          lines = Lualib.arrayFlatMap(rows, function(_, row) return rowLines(row, column, width) end),
        }
      end

      local examples = Lualib.arrayFlatMap(
        page.examples,
        function(_, it) return hang(styled(FitText.wrap(it, width - GAP), "Example")) end
      )

      if #examples > 0 then blocks[#blocks + 1] = { title = "Examples", lines = plainLines(examples) } end

      return blocks
    end
  end

  -- src/cmdparse/help/usage.ts
  modules["help/usage"] = function(M)
    -- The usage line.

    -- One option, or the options that exclude each other: `[--json | --text]`.
    local function optionParts(scope, options, context)
      local value = options[1]
      local required = value.required
      local exclusiveGroup = value.exclusiveGroup

      local open, close = Lualib.unpack(required and { "", "" } or { "[", "]" })
      -- If a positional can stand in for them, the options are optional after all.
      local hasPositional = (
        exclusiveGroup
        and Lualib.arraySome(exclusiveGroup and exclusiveGroup.members, function(_, it) return it.kind ~= "option" end)
      ) == true

      if (exclusiveGroup and exclusiveGroup.required) == true and not hasPositional then
        open, close = "(", ")"
      end

      local first = options[1]

      if
        required
        and DefinitionModel.isNameless(first)
        and Strings.contains(UsageLabels.optionLabel(first, {}, context), "|")
      then
        open, close = "(", ")"
      end

      return Lualib.arrayMap(options, function(_, option, index)
        local label =
          UsageLabels.optionLabel(option, Lualib.arraySlice(UsageLabels.namesIn(scope, option), 0, 1), context)

        if option.negations ~= nil and not DefinitionModel.isNameless(option) then
          label = label .. " | " .. option.negations[1]
        end

        local text = (index == 0 and open or "| ") .. label .. (index == #options - 1 and close or "")

        return { text = text, subject = option }
      end)
    end

    -- The command's name and the subcommands down to this one.
    function M.pathWords(scope)
      local words = scope.parent == nil and {} or M.pathWords(scope.parent)

      if scope.name ~= nil then words[#words + 1] = scope.name end

      return words
    end

    local function positionalParts(parameters, context)
      return Lualib.arrayMap(
        parameters,
        function(_, subject) return { text = UsageLabels.positionalLabel(subject, context), subject = subject } end
      )
    end

    -- The options in order, with those that exclude each other side by side.
    local function groupedParts(scope, options, context)
      return Lualib.arrayFlatMap(options, function(_, option)
        local group = option.exclusiveGroup

        local together = group == nil and { option }
          or Lualib.arrayFilter(options, function(_, it) return it.exclusiveGroup == group end)

        local parts = together[1] == option and optionParts(scope, together, context) or {}
        -- An option that is required several times must be typed that often.
        local occurrences = context.typableIn == nil and 1 or math.min(option.minCount, UsageLabels.MAX_SHOWN_CHOICES)

        do
          local occurrence = 1
          while occurrence < occurrences do
            parts[#parts + 1] = parts[1]
            occurrence = occurrence + 1
          end
        end

        return parts
      end)
    end

    -- The positionals, and then the pairs.
    function M.unnamedIn(scope)
      local pairs_ = PairWords.pairsIn(scope)

      return Lualib.arrayConcat(scope.definition.positionals, pairs_ == nil and {} or { pairs_ })
    end

    -- What follows the path in a parser's usage.
    local function ownParts(scope, context)
      local isTypable = context.typableIn ~= nil

      local function isShown(it)
        return DefinitionModel.isAdvertised(it) or isTypable and it.required and it.hidden ~= true
      end

      local options = Lualib.arrayFilter(UsageLabels.sortedOptions(scope), function(_, it) return isShown(it) end)

      local function comesLast(it) return isTypable and it.greedy == true and it.exclusiveGroup == nil end

      local function precedesSubcommand(it) return scope.definition.hasSubcommands and it.inherited ~= true end

      local function optionsWhere(test)
        return groupedParts(scope, Lualib.arrayFilter(options, function(_, it) return test(it) end), context)
      end

      local subcommands = Lualib.arrayFlatMap(scope.definition.groups, function(_, subject)
        local text = UsageLabels.groupLabel(subject, context)

        return text == nil and {} or { { text = text, subject = subject } }
      end)

      -- A parent's remainder is listed only if the line must have it.
      local nearest = Scope.deepest(scope, "remainder")

      local remainder = isTypable and (nearest and nearest.required) == true and nearest or scope.definition.remainder

      local rest = positionalParts(remainder ~= nil and isShown(remainder) and { remainder } or {}, context)
      -- Only one of those that take the rest of the line can be typed, so a required one goes first.
      local optionalGreedy = optionsWhere(
        function(it) return comesLast(it) and not it.required and not precedesSubcommand(it) end
      )

      return Lualib.arrayConcat(
        positionalParts(Lualib.arrayFilter(M.unnamedIn(scope), function(_, it) return isShown(it) end), context),
        optionsWhere(function(it) return it ~= Scope.HELP_OPTION and not comesLast(it) end),
        optionsWhere(function(it) return comesLast(it) and precedesSubcommand(it) end),
        subcommands,
        optionsWhere(function(it) return it == Scope.HELP_OPTION end),
        optionsWhere(function(it) return comesLast(it) and it.required and not precedesSubcommand(it) end),
        (remainder and remainder.required) == true and Lualib.arrayConcat(rest, optionalGreedy)
          or Lualib.arrayConcat(optionalGreedy, rest)
      )
    end

    function M.usageParts(scope, context)
      return Lualib.arrayConcat(
        Lualib.arrayMap(M.pathWords(scope), function(_, text) return { text = text } end),
        ownParts(scope, context)
      )
    end

    -- The path down to a parser, with the positionals and the required options of each parser above.
    local function typablePath(scope, context)
      local own = scope.name == nil and {} or { { text = UsageLabels.typable(scope.name, context) } }

      local parent = scope.parent

      if parent == nil then return own end

      local parameters = parent.definition.parameters
      local isTreeNode = parent.definition.isTreeNode
      -- An inherited option is in the subcommand's own part, and a tree's node starts afresh.
      local function isNeeded(it)
        local value = isTreeNode ~= true and it.inherited ~= true
        if value then
          local required = it.required
          if not required then
            local exclusiveGroup = it.exclusiveGroup
            required = (exclusiveGroup and exclusiveGroup.required) == true
          end
          value = required
        end
        return value
      end

      local function isShown(it)
        return isNeeded(it) or isTreeNode ~= true and it.kind == "positional" and DefinitionModel.isAdvertised(it)
      end

      return Lualib.arrayConcat(
        typablePath(parent, context),
        positionalParts(Lualib.arrayFilter(M.unnamedIn(parent), function(_, it) return isShown(it) end), context),
        groupedParts(
          parent,
          Lualib.arrayFilter(parameters, function(_, it) return it.kind == "option" and isNeeded(it) end),
          context
        ),
        own
      )
    end

    -- A usage that can be typed as it stands.
    function M.typableUsageParts(scope, context)
      local typableContext = Lualib.objectAssign({}, context, { typableIn = scope })

      return Lualib.arrayConcat(typablePath(scope, typableContext), ownParts(scope, typableContext))
    end

    -- The same for a page, which writes a range and a bang as Vim's help does: `:[range]Mark[!] add`.
    function M.pageUsage(scope, context)
      local texts = Lualib.arrayMap(M.typableUsageParts(scope, context), function(_, part) return part.text end)

      local wanted = Scope.deepest(scope, "range")

      local range = wanted == "required" and "{range}" or (wanted == true and "[range]" or "")

      local bang = Scope.deepest(scope, "bang") == true and "[!]" or ""

      if range .. bang ~= "" and Scope.topOf(scope).name ~= nil then texts[1] = ":" .. range .. texts[1] .. bang end

      return texts
    end

    function M.usageLine(scope, context)
      return "Usage: "
        .. table.concat(Lualib.arrayMap(M.usageParts(scope, context), function(_, part) return part.text end), " ")
    end
  end

  -- src/cmdparse/help/usage-labels.ts
  modules["help/usage-labels"] = function(M)
    -- How parameters and subcommands are written in help.

    M.MAX_SHOWN_CHOICES = 10

    local MAX_REPEATED_NAMES = 10

    function M.newHelpContext(purpose, partial)
      return { purpose = purpose, partial = partial, asked = {}, errors = {} }
    end

    function M.choicesOf(owner, context)
      if context.isStatic == true and type(owner.choices) == "function" then return {} end

      local choices = context.asked[owner]

      if choices == nil then
        local list, error_ = ChoiceLists.listChoices(owner.choices or {}, owner, context.purpose, context.partial)

        choices = list

        context.errors[owner] = error_

        context.asked[owner] = choices
      end

      return choices
    end

    local function capitals(name)
      local underscored = string.gsub(string.upper(ParameterNames.nameWithoutSigns(name)), "%-", "_")

      return underscored
    end

    -- A choice or a name as it is typed, if the usage is to show that. A bare word takes no quotes.
    function M.typable(word, helpContext, isBareWord)
      if isBareWord == nil then isBareWord = false end

      local typableIn = helpContext.typableIn

      local isAwkward = word == ""
        or Strings.hasPattern(word, "[ \t-\r]")
        or Strings.hasPattern(word, "^[\"']")
        or not isBareWord and Strings.hasPattern(word, "^%-[^%d.]")

      if typableIn == nil or not isAwkward then return word end

      local dialect = Scope.dialectOf(typableIn)

      return isBareWord and WriteWords.escapeWithBackslashes(word, dialect) or WriteWords.quoteOrEscape(word, dialect)
    end

    -- `{a,b}`, or nil if there are no words or too many.
    local function braced(choices, write)
      if write == nil then write = function(word) return word end end

      if #choices == 0 or #choices > M.MAX_SHOWN_CHOICES then return nil end

      return "{"
        .. table.concat(Lualib.arrayMap(choices, function(_, choice) return write(Choices.choiceText(choice)) end), ",")
        .. "}"
    end

    -- One value: its hint, its choices, or its name in capitals.
    local function valueLabel(parameter, context)
      local separator = parameter.separator
      local names = parameter.names

      local isRaw
      if parameter.kind == "remainder" then
        isRaw = parameter.split ~= true
      else
        isRaw = parameter.greedy == true
      end

      local function write(word) return isRaw and word or M.typable(word, context) end

      local isPairs = parameter.kind == "pairs"

      local hint = parameter.value_hint
      if hint == nil then
        local value2
        if context.isBrief == true then
          value2 = nil
        else
          value2 = braced(M.choicesOf(parameter, context), write)
        end
        hint = value2
      end
      local value = hint or (isPairs and "VALUE" or capitals(names[1]))

      if separator ~= nil then value = value .. "[" .. separator .. "...]" end

      return isPairs and not Strings.contains(value, "=") and "KEY=" .. value or value
    end

    -- Whether a remainder may be out of a plain word's reach: in a subcommand's place, or behind a parameter that takes any number.
    local function needsDashes(scope, remainder)
      local definition = scope.definition

      if remainder ~= definition.remainder or remainder.dashes == "require" then return true end

      if definition.hasSubcommands and remainder.greedy ~= true then return true end

      local function isOpenEnded(it)
        return it.minValues < it.maxValues
          and it.attached ~= true
          and not ParameterNames.isKeyName(it.names[1])
          and not DefinitionModel.isNameless(it)
      end

      return definition.minWords < definition.maxWords
        or Lualib.arraySome(Scope.optionsIn(scope), function(_, it) return isOpenEnded(it) end)
    end

    local function dashesLabel(remainder, helpContext)
      local typableIn = helpContext.typableIn

      local isKept = remainder.dashes == "keep"

      if typableIn == nil then return remainder.greedy == true and "" or (isKept and "[--] " or "-- ") end

      return needsDashes(typableIn, remainder) and "-- " or (isKept and remainder.greedy ~= true and "[--] " or "")
    end

    local function valuesLabel(parameter, context)
      local minValues = parameter.minValues
      local maxValues = parameter.maxValues

      local value = valueLabel(parameter, context)

      if parameter.kind == "remainder" then
        return dashesLabel(parameter, context) .. value .. (parameter.split == true and " ..." or "")
      end

      if minValues > MAX_REPEATED_NAMES then return value .. " (" .. tostring(minValues) .. " times)" end

      if minValues == maxValues then return value .. string.rep(" " .. value, minValues - 1) end
      -- A positional's own brackets are enough.
      local hasOwnBrackets = parameter.kind == "positional" and minValues == 0

      local optional = maxValues == 1 and value or value .. " ..."

      if hasOwnBrackets and not parameter.required then return optional end

      return minValues == 0 and not hasOwnBrackets and "[" .. optional .. "]" or value .. " [" .. optional .. "]"
    end

    function M.positionalLabel(parameter, context)
      local repeats = parameter.maxCount > 1 and parameter.maxValues ~= math.huge

      local one = valuesLabel(parameter, context)

      local isCounted = context.typableIn ~= nil and parameter.minCount > 1 and parameter.minCount <= MAX_REPEATED_NAMES

      local label = isCounted and one .. string.rep(" " .. one, parameter.minCount - 1)
        or one .. (repeats and " ..." or "")

      return parameter.required and label or "[" .. label .. "]"
    end

    -- The bare words of an option, with those that its function lists.
    function M.wordsOf(option, context)
      local choices = option.maxValues == 0 and {} or M.choicesOf(option, context)

      return Lualib.arrayMap(
        Lualib.arrayConcat(BareWords.bareChoicesOf(option, choices), BareWords.bareNamesOf(option)),
        function(_, it) return it.word end
      )
    end

    -- `open|close`, for an option that has no name.
    local function wordsLabel(option, context)
      local words = M.wordsOf(option, context)

      local isListed = #words > 0 and #words <= M.MAX_SHOWN_CHOICES and (context.isBrief ~= true or #words == 1)

      return option.value_hint
        or (
          isListed
            and table.concat(Lualib.arrayMap(words, function(_, it) return M.typable(it, context, true) end), "|")
          or "WORD"
        )
    end

    -- Some names of an option, then its values.
    function M.optionLabel(option, names, context)
      if DefinitionModel.isNameless(option) then return wordsLabel(option, context) end

      local label = table.concat(names, " ")

      if option.maxValues == 0 then return label end

      local takesRest = option.greedy == true and context.typableIn ~= nil

      local value = valueLabel(option, context) .. (takesRest and "..." or "")
      -- A key has one value, in its own word. It may be left out only for a `const`.
      if ParameterNames.isKeyName(label) then return label .. (option.const == nil and value or "[" .. value .. "]") end

      return option.attached == true and label .. "[=" .. value .. "]"
        or label .. " " .. (takesRest and value or valuesLabel(option, context))
    end

    -- The spellings of an option that no other option takes over in this parser.
    function M.namesIn(scope, option)
      return Lualib.arrayFilter(
        DefinitionModel.spellingsOf(option),
        function(_, name) return Scope.findOption(scope, name) == option end
      )
    end

    -- The options that are not hidden, by their first name, with `--help` last.
    function M.sortedOptions(scope)
      local keys = {}

      local options = Lualib.arrayFilter(Scope.optionsIn(scope), function(_, option)
        local name = DefinitionModel.isNameless(option) and BareWords.shownName(option) or M.namesIn(scope, option)[1]

        if name == nil or option.hidden == true then return false end

        keys[option] = name

        return option ~= Scope.HELP_OPTION
      end)

      table.sort(options, function(one, other) return keys[one] < keys[other] end)

      if keys[Scope.HELP_OPTION] ~= nil and CurrentHost.host.showsHelpFlag() then
        options[#options + 1] = Scope.HELP_OPTION
      end

      return options
    end

    function M.subcommandLabel(subcommand, context)
      return braced(M.choicesOf(subcommand, context)) or subcommand.name or "COMMAND"
    end

    function M.groupLabel(group, context)
      local words = {}

      for _, member in
        ipairs(Lualib.arrayFilter(group.members, function(_, it) return DefinitionModel.isAdvertised(it) end))
      do
        local choices = M.choicesOf(member, context)

        if braced(choices) == nil then
          words[#words + 1] = M.subcommandLabel(member, context)
        else
          for _, choice in ipairs(choices) do
            words[#words + 1] = Choices.choiceText(choice)
          end
        end
      end

      table.sort(words)

      if #words == 0 then return nil end

      local value
      if context.isBrief == true then
        value = nil
      else
        value = braced(words, function(it) return M.typable(it, context) end)
      end
      return value or capitals(group.name)
    end
  end

  -- src/cmdparse/host/unicode.ts
  modules["host/unicode"] = function(M)
    -- The main parts of Unicode's tables, for where Neovim's own cannot be had.

    local TWO_BYTES

    local CELLS = {
      { 768, 879, 0 },
      { 4352, 4447, 2 },
      { 8203, 8207, 0 },
      { 11904, 42191, 2 },
      { 44032, 55203, 2 },
      { 63744, 64255, 2 },
      { 65024, 65039, 0 },
      { 65072, 65135, 2 },
      { 65280, 65376, 2 },
      { 127744, 129791, 2 },
      { 131072, 262141, 2 },
    }

    -- Latin, Greek and Cyrillic. Where the distance to lower case is 1, the two cases take turns.
    local CAPITALS = {
      { 192, 214, 32 },
      { 216, 222, 32 },
      { 256, 302, 1 },
      { 313, 327, 1 },
      { 330, 374, 1 },
      { 377, 381, 1 },
      { 913, 939, 32 },
      { 1024, 1039, 80 },
      { 1040, 1071, 32 },
    }

    local function cellsOf(character)
      local code = Strings.codeOf(character)

      for _, value in ipairs(CELLS) do
        local first = value[1]
        local last = value[2]
        local cells = value[3]

        if code >= first and code <= last then return cells end
      end

      return 1
    end

    function M.plainWidth(text)
      local cells = 0

      for _, character in ipairs(Strings.charactersOf(text)) do
        cells = cells + cellsOf(character)
      end

      return cells
    end

    local function lowerOf(character)
      local code = Strings.codeOf(character)

      for _, value in ipairs(CAPITALS) do
        local first = value[1]
        local last = value[2]
        local distance = value[3]

        if code >= first and code <= last and (distance > 1 or (code - first) % 2 == 0) then
          return string.char(192 + math.floor((code + distance) / 64), 128 + (code + distance) % 64)
        end
      end

      return character
    end

    function M.plainLower(text)
      local lowered = string.gsub(string.lower(text), TWO_BYTES, lowerOf)

      return lowered
    end
    TWO_BYTES = "["
      .. string.char(194)
      .. "-"
      .. string.char(223)
      .. "]["
      .. string.char(128)
      .. "-"
      .. string.char(191)
      .. "]"

    -- How far into a text the characters reach when each is found after the one before.
    local function reachOf(text, characters)
      local reach = 0

      for _, character in ipairs(characters) do
        local _, end_ = string.find(text, character, reach + 1, true)

        if end_ == nil then return nil end

        reach = end_
      end

      return reach
    end

    -- The texts that have the typed characters in order, those that have them earliest first.
    function M.plainFuzzy(texts, typed)
      local characters = Strings.charactersOf(M.plainLower(typed))

      local found = {}

      for position, text in ipairs(texts) do
        local reach = reachOf(M.plainLower(text), characters)

        if reach ~= nil then found[#found + 1] = { text = text, score = reach * #texts + position } end
      end

      table.sort(found, function(one, other) return one.score < other.score end)

      return Lualib.arrayMap(found, function(_, fields)
        local text = fields.text
        return text
      end)
    end
  end

  -- src/cmdparse/text/nearest.ts
  modules["text/nearest"] = function(M)
    -- "Did you mean".

    -- Nobody mistypes a longer word, and the cost of a comparison grows with its square.
    local MAX_LENGTH = 64

    -- A word that only starts a name is a worse match than one with a single slip.
    local PREFIX_SCORE = 1.5
    -- One that goes on after a whole name, as `--output` does after `--out`, is the last resort.
    local LONGER_SCORE = 3.5

    -- Edits between two texts, where swapping neighbours is one. Gives up beyond `limit`.
    local function distance(one, other, limit)
      if math.abs(#one - #other) > limit then return math.huge end

      local twoBack = {}

      local previous = {}

      local current = {}

      for column = 0, #other do
        previous[column + 1] = column
      end

      for row = 1, #one do
        local byte = string.byte(one, row)

        local least = row

        current[1] = row

        for column = 1, #other do
          local otherByte = string.byte(other, column)

          local edits =
            math.min(previous[column + 1] + 1, current[column] + 1, previous[column] + (byte == otherByte and 0 or 1))

          local mayBeSwap = row > 1 and column > 1 and byte == string.byte(other, column - 1)

          if mayBeSwap and otherByte == string.byte(one, row - 1) then
            edits = math.min(edits, twoBack[column - 2 + 1] + 1)
          end

          current[column + 1] = edits

          least = math.min(least, edits)
        end

        if least > limit then return math.huge end

        twoBack, previous, current = previous, current, twoBack
      end

      return previous[#other + 1]
    end

    -- The first of the closest candidates, if one is close. Case, signs and a final `=` are free.
    function M.nearest(word, candidates)
      if word == "" or #word > MAX_LENGTH then return nil end

      local typed = string.lower(ParameterNames.nameWithoutSigns(word))
      -- One edit turns any single letter into any other, and two turn `help` into `keep`.
      local limit = math.min(math.floor((#typed + 1) / 3), 3)

      local best

      local bestScore = math.huge

      for _, candidate in ipairs(candidates) do
        local name = string.lower(ParameterNames.nameWithoutSigns(candidate))

        local score = distance(typed, name, math.min(limit, bestScore))
        -- People seldom miss the first letter, unless that is their one slip.
        local startsAlike = string.byte(name) == string.byte(typed)

        if score > limit or score >= #name or score == limit and score > 1 and not startsAlike then
          score = math.huge
        end

        if Strings.startsWith(name, typed) and #typed > 1 then score = math.min(score, PREFIX_SCORE) end

        if Strings.startsWith(typed, name) and #name > 2 then score = math.min(score, LONGER_SCORE) end

        if score < bestScore and candidate ~= word then
          best, bestScore = candidate, score
        end
      end

      return best
    end
  end
end
