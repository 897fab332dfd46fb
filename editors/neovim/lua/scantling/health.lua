local server = require('scantling.server')

local M = {}

---@param program string
local function check_program(program)
  local path = vim.fn.exepath(program)
  if path == '' then
    return vim.health.error(('`%s` was not found'):format(program), server.INSTALL_ADVICE)
  end
  local started, process = pcall(vim.system, { path, '--version' }, { text = true })
  local version = started and vim.trim(process:wait(10000).stdout or '') or ''
  if vim.startswith(version, 'scantling ') then
    vim.health.ok(('%s (%s)'):format(version, path))
  else
    vim.health.error(('%s is not a working Scantling'):format(path), server.INSTALL_ADVICE)
  end
end

function M.check()
  vim.health.start('Scantling')
  if vim.fn.has('nvim-0.11') == 0 then
    return vim.health.error('Neovim 0.11 or later is needed')
  end
  local program = server.program()
  if program then
    check_program(program)
  else
    vim.health.info('The server is started by a function in your configuration')
  end
  local highlighter = require('scantling.treesitter').is_installed() and 'tree-sitter' or 'the syntax file'
  vim.health.ok('Highlighting by ' .. highlighter)
end

return M
