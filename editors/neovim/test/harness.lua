local M = {}

M.EDITORS = vim.fs.normalize(debug.getinfo(1, 'S').source:sub(2) .. '/../../..')
--- Only stops a hung test; nothing is asserted about speed.
M.PATIENCE_MS = 60000

--- What the plugin told the user in the current test.
---@type string[]
M.notices = {}

---@diagnostic disable-next-line: duplicate-set-field
vim.notify = function(message)
  table.insert(M.notices, message)
end
vim.o.report = 9999
vim.opt.shortmess:append('F')

local passed, failed = 0, 0

---@param name string
---@param body fun()
function M.test(name, body)
  M.notices = {}
  local ok, failure = xpcall(body, debug.traceback)
  io.stdout:write(ok and ('ok    %s\n'):format(name) or ('FAIL  %s\n%s\n'):format(name, failure))
  passed, failed = passed + (ok and 1 or 0), failed + (ok and 0 or 1)
  vim.cmd('silent %bwipeout!')
end

function M.finish()
  io.stdout:write(('%d passed, %d failed\n'):format(passed, failed))
  vim.cmd(failed == 0 and 'quitall!' or 'cquit')
end

function M.equal(actual, expected)
  assert(vim.deep_equal(actual, expected), ('expected %s, got %s'):format(vim.inspect(expected), vim.inspect(actual)))
end

---@param text string
---@param part string
function M.contains(text, part)
  assert(text:find(part, 1, true), ('no "%s" in: %s'):format(part, text))
end

---@generic T
---@param what string
---@param probe fun(): T?
---@return T
function M.wait_for(what, probe)
  local found
  vim.wait(M.PATIENCE_MS, function()
    found = probe()
    return found and true or false
  end, 10)
  return (assert(found, 'gave up waiting for ' .. what))
end

---@param path string
---@return string
function M.read(path)
  return table.concat(vim.fn.readfile(path), '\n')
end

---@param buffer? integer
---@return string
function M.text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, true), '\n')
end

--- Opens `text` as a file of its own folder.
---@param text string
function M.open(text)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder)
  local path = folder .. '/skrog ø.ship'
  vim.fn.writefile(vim.split(text, '\n'), path)
  vim.cmd('silent edit ' .. vim.fn.fnameescape(path))
end

--- Runs the cases that all three highlighters share.
---@param kind_at fun(row: integer, column: integer): string both count from 0
function M.check_highlighting(kind_at)
  for _, case in ipairs(vim.json.decode(M.read(M.EDITORS .. '/testing/highlighting.json'))) do
    M.open(case.source)
    for token, kind in pairs(case.kinds) do
      local lines_before = vim.split(case.source:sub(1, case.source:find(token, 1, true) - 1), '\n')
      local row, column = #lines_before - 1, #lines_before[#lines_before]
      M.equal({ token, kind_at(row, column), kind_at(row, column + #token - 1) }, { token, kind, kind })
    end
  end
end

---@return string
function M.health_report()
  vim.cmd('silent checkhealth scantling')
  return M.text()
end

return M
