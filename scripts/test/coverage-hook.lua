-- Loaded into each Neovim that the specs start. It writes each line of lua/ down when it first runs.
local hits = assert(io.open(vim.env.CMDPARSE_HITS, "a"))
hits:setvbuf("line")
local seen = {}

jit.off()
debug.sethook(function(_, line)
  local source = debug.getinfo(2, "S").source
  local lines = seen[source]
  if lines == nil then
    local file = source:match("lua/cmdparse/.*")
    lines = file and { file = file } or false
    seen[source] = lines
  end
  if lines and not lines[line] then
    lines[line] = true
    hits:write(lines.file .. ":" .. line .. "\n")
  end
end, "l")
