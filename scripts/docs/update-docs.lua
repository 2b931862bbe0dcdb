-- `make docs`
for path, text in pairs(dofile("scripts/docs/generated-docs.lua")) do
  local file = assert(io.open(path, "w"))
  file:write(text)
  file:close()
end
