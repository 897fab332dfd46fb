--- Inlay hints and code lenses carry the results of the checks, but Neovim shows neither unless asked.
local M = {}

---@param client vim.lsp.Client
---@param buffer integer
function M.show(client, buffer)
  if client:supports_method('textDocument/inlayHint') then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
  if client:supports_method('textDocument/codeLens') then
    local function refresh()
      vim.lsp.codelens.refresh({ bufnr = buffer })
    end
    vim.api.nvim_create_autocmd({ 'BufEnter', 'TextChanged', 'InsertLeave', 'DiagnosticChanged' }, {
      group = vim.api.nvim_create_augroup('scantling.lenses.' .. buffer, {}),
      buffer = buffer,
      callback = refresh,
    })
    refresh()
  end
end

--- Leaves alone the buffers whose lenses are off.
---@param client_id integer
function M.refresh_lenses(client_id)
  for _, buffer in ipairs(vim.lsp.get_buffers_by_client_id(client_id)) do
    if #vim.lsp.codelens.get(buffer) > 0 then
      vim.lsp.codelens.refresh({ bufnr = buffer })
    end
  end
end

return M
