-- Short ways to make a parser and to ask it things.
local cmdparse = require("cmdparse")

local M = {}

--- A parser named Foo with these parameters.
function M.parser(...)
  return cmdparse.ParameterParser.new({ name = "Foo", parameters = { ... } })
end

--- A parser named Foo from one table.
function M.command(options)
  return cmdparse.ParameterParser.new(vim.tbl_extend("keep", options, { name = "Foo" }))
end

function M.switch(name, options)
  return vim.tbl_extend("keep", options or {}, { name = name, action = "store_true" })
end

--- The first line of the message for a wrong line.
function M.cause(parser, input)
  local result, failure = parser:parse(input)
  assert(not result, "the line was accepted: " .. vim.inspect(input))
  return failure.message:match("[^\n]*")
end

--- The candidates at ▮, or at the end.
function M.complete(parser, text)
  local before, after = text:match("^(.-)▮(.*)$")
  return parser:get_completion(before and before .. after or text, before and #before)
end

--- A function that keeps what it was called with, and the list of that.
function M.recorder(result)
  local calls = {}
  return function(data)
    table.insert(calls, data)
    return result
  end, calls
end

return M
