if vim.g.loaded_scantling then
  return
end
vim.g.loaded_scantling = true

if vim.fn.has('nvim-0.11') == 0 then
  return vim.notify('Scantling needs Neovim 0.11 or later.', vim.log.levels.WARN)
end

vim.lsp.enable('scantling')

vim.api.nvim_create_autocmd('FileType', {
  group = vim.api.nvim_create_augroup('scantling', {}),
  pattern = 'ship',
  callback = function()
    require('scantling.server').warn_if_missing()
  end,
})

---@param words string[]
---@param typed string
---@return string[]
local function starting_with(words, typed)
  return vim.tbl_filter(function(word)
    return vim.startswith(word, typed)
  end, words)
end

vim.api.nvim_create_user_command('ScantlingDraw', function(command)
  require('scantling.drawing').open(vim.api.nvim_get_current_buf(), command.fargs[1])
end, {
  desc = 'Open the drawing of a section in the browser',
  nargs = '?',
  complete = function(typed)
    return starting_with(require('scantling.drawing').section_names(vim.api.nvim_get_current_buf()), typed)
  end,
})

vim.api.nvim_create_user_command('ScantlingColour', function(command)
  require('scantling.drawing').colour_by(command.args)
end, {
  desc = 'Choose what the colours of the drawing show',
  nargs = 1,
  complete = function(typed)
    return starting_with(require('scantling.drawing').COLOURINGS, typed)
  end,
})

vim.api.nvim_create_user_command('ScantlingReport', function(command)
  require('scantling.report').open(vim.api.nvim_get_current_buf(), command.fargs[1], command.bang)
end, { desc = 'Open the calculation report in the browser', nargs = '?', bang = true, complete = 'file' })
