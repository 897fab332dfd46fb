--- The browser page that shows the drawing. A local page may not fetch files but may load scripts,
--- so each drawing is written as a script, which the page loads again and again.
local M = {}

local folder = vim.fn.tempname()

---@class scantling.PageContent
---@field title string
---@field theme 'light'|'dark'
---@field svg? string nil while there is nothing to draw

---@param content scantling.PageContent
function M.write(content)
  vim.fn.mkdir(folder, 'p')
  -- Written aside and renamed, so that the browser never reads half of it.
  local draft = vim.fs.joinpath(folder, 'content.draft')
  vim.fn.writefile({ ('showContent(%s);'):format(vim.json.encode(content)) }, draft)
  vim.uv.fs_rename(draft, vim.fs.joinpath(folder, 'content.js'))
end

function M.open()
  for _, name in ipairs({ 'drawing.html', 'drawing.js' }) do
    local source = assert(vim.api.nvim_get_runtime_file('scantling-page/' .. name, false)[1])
    vim.fn.writefile(vim.fn.readfile(source), vim.fs.joinpath(folder, name))
  end
  local path = vim.fs.joinpath(folder, 'drawing.html')
  local _, failure = vim.ui.open(path)
  if failure then
    vim.notify(('Scantling: no browser was found. The drawing is in %s'):format(path), vim.log.levels.WARN)
  end
end

return M
