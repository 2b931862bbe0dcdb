-- The files that the manual's examples make up. Each is a block that starts with its path as a comment.
local M = {}

M.TEXT = assert(io.open((vim.env.CMDPARSE_ROOT or ".") .. "/doc/cmdparse.txt")):read("*a")

--- Writes those whose path matches a pattern into a folder.
function M.write_files(folder, pattern)
  for path, code in M.TEXT:gmatch(" >%a*\n  %-%- (%S+%.lua)\n(.-)\n<") do
    if path:find(pattern) then
      vim.fn.mkdir(vim.fs.dirname(folder .. "/" .. path), "p")
      vim.fn.writefile(vim.split(code, "\n"), folder .. "/" .. path)
    end
  end
end

return M
