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
  on_attach = function(client, buffer)
    require('scantling.annotations').show(client, buffer)
  end,
}
