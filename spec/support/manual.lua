-- The manual's help files, and the examples in them.
local M = {}

local FOLDER = (vim.env.CMDPARSE_ROOT or ".") .. "/doc/"

--- Each help file as `{ name, text }`. The guide is first.
M.FILES = { { name = "cmdparse.txt" } }
for name in vim.fs.dir(FOLDER) do
  if name:find("^cmdparse%-.*%.txt$") then
    table.insert(M.FILES, { name = name })
  end
end

--- The text of all the help files.
M.TEXT = ""
for _, file in ipairs(M.FILES) do
  file.text = assert(io.open(FOLDER .. file.name)):read("*a")
  M.TEXT = M.TEXT .. file.text
end

--- The first block of code that contains a text.
function M.block(text)
  for code in M.TEXT:gmatch("[ \n]>%a*\n(.-)\n<") do
    if code:find(text, 1, true) then
      return code
    end
  end
  error("The manual has no block with " .. text)
end

--- Some examples are files, and start with their path as a comment. Writes those whose path matches a pattern.
function M.write_files(folder, pattern)
  for path, code in M.TEXT:gmatch(" >%a*\n  %-%- (%S+%.lua)\n(.-)\n<") do
    if path:find(pattern) then
      vim.fn.mkdir(vim.fs.dirname(folder .. "/" .. path), "p")
      vim.fn.writefile(vim.split(code, "\n"), folder .. "/" .. path)
    end
  end
end

return M
