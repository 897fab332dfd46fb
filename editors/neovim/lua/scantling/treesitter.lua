local M = {}

--- The parser is optional, as it needs a compiler. Without its queries it would switch all colour off.
---@return boolean
function M.is_installed()
  return vim.treesitter.language.add('ship') == true and #vim.treesitter.query.get_files('ship', 'highlights') > 0
end

return M
