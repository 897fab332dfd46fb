local M = {}

M.INSTALL_ADVICE = 'Run `cargo install --path .` in your clone of Scantling, or give the path of the program: '
  .. "vim.lsp.config('scantling', { cmd = { '/path/to/scantling', 'lsp' } })"

---@return string? # nil if the user's configuration starts the server with a function
function M.program()
  local cmd = vim.lsp.config.scantling.cmd
  return type(cmd) == 'table' and cmd[1] or nil
end

--- Neovim only logs a missing server, and a file with no findings would look like a design that passes.
function M.warn_if_missing()
  local program = M.program()
  if program and vim.fn.executable(program) == 0 then
    local message = ('Scantling: `%s` was not found, so this file is not checked. %s'):format(program, M.INSTALL_ADVICE)
    vim.notify_once(message, vim.log.levels.WARN)
  end
end

---@param buffer integer
---@return vim.lsp.Client?
function M.client(buffer)
  return vim.lsp.get_clients({ name = 'scantling', bufnr = buffer })[1]
end

---@param message string
function M.warn(message)
  vim.notify('Scantling: ' .. message, vim.log.levels.WARN)
end

---@param buffer integer
---@return vim.lsp.Client?
function M.client_or_warn(buffer)
  return M.client(buffer) or M.warn('no server is running for this buffer. See :checkhealth scantling')
end

return M
