---@type vim.lsp.Config
return {
  cmd = { 'scantling', 'lsp' },
  filetypes = { 'ship' },
  root_markers = { '.git' },
  commands = {
    ['scantling.showSection'] = function(command)
      local uri, section = unpack(command.arguments)
      require('scantling.drawing').open(vim.uri_to_bufnr(uri), section)
    end,
  },
  -- Neovim 0.11 cannot be told that its lenses are out of date, as they are when an included file changes.
  capabilities = { workspace = { codeLens = { refreshSupport = true } } },
  handlers = {
    ['workspace/codeLens/refresh'] = function(_, _, context)
      require('scantling.annotations').refresh_lenses(context.client_id)
      return vim.NIL
    end,
  },
  on_attach = function(client, buffer)
    require('scantling.annotations').show(client, buffer)
  end,
}
