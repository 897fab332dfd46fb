--- Asks the server for the calculation report, and opens it in the browser.
local server = require('scantling.server')

local M = {}

---@param buffer integer
---@param file? string where to keep it; by default a temporary file
---@param overwrite? boolean
function M.open(buffer, file, overwrite)
  local path = file and vim.fn.fnamemodify(file, ':p') or vim.fn.tempname() .. '.html'
  if not path:lower():match('%.html?$') then
    return server.warn('give the report a name that ends in .html')
  elseif vim.uv.fs_stat(path) and not overwrite then
    return server.warn(('%s exists; add ! to replace it.'):format(path))
  end
  local client = server.client_or_warn(buffer)
  if not client then
    return
  end
  local parameters = { textDocument = vim.lsp.util.make_text_document_params(buffer) }
  client:request('scantling/report', parameters, function(failure, report)
    if not report then
      return server.warn(failure and failure.message or 'this file is not part of a ship, so it has no report.')
    end
    local written, status = pcall(vim.fn.writefile, vim.split(report.html, '\n'), path, 'b')
    if not written or status ~= 0 then
      server.warn(('cannot write %s'):format(path))
    elseif select(2, vim.ui.open(path)) then
      server.warn(('no browser was found. The report is in %s'):format(path))
    end
  end, buffer)
end

return M
