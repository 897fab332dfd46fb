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

return M
