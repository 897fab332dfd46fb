-- The argument is a folder that holds parser/ship.so.
local t = require('harness')

vim.lsp.enable('scantling', false)
vim.opt.runtimepath:prepend({ arg[1], t.EDITORS .. '/tree-sitter' })

t.test('every example parses', function()
  local examples = vim.fn.globpath(vim.fs.dirname(t.EDITORS) .. '/examples', '**/*.ship', true, true)
  assert(#examples > 0, 'no examples were found')
  local faulty = vim.tbl_filter(function(path)
    return vim.treesitter.get_string_parser(t.read(path), 'ship'):parse()[1]:root():has_error()
  end, examples)
  t.equal(faulty, {})
end)

t.test('Windows line ends and a byte order mark parse', function()
  local text = '\239\187\191ship { # one\r\n  depth = 19,\r\n  length 174\r\n}\r\n'
  t.equal(vim.treesitter.get_string_parser(text, 'ship'):parse()[1]:root():has_error(), false)
end)

t.test('the plugin starts tree-sitter, which colours each kind of token', function()
  local kinds =
    { ['function'] = 'form', ['keyword.operator'] = 'axis', label = 'name', type = 'suffix', variable = 'plain' }
  t.check_highlighting(function(row, column)
    vim.treesitter.get_parser():parse()
    local winner = vim.iter(vim.treesitter.get_captures_at_pos(0, row, column)):rfind(function(found)
      return found.capture ~= 'spell'
    end)
    return winner and (kinds[winner.capture] or winner.capture)
  end)
end)

t.test('blocks fold', function()
  t.open('section a {\n  panel b {\n    role = deck\n  }\n}\nlet c = 1')
  vim.treesitter.get_parser():parse()
  vim.wo.foldexpr = 'v:lua.vim.treesitter.foldexpr()'
  vim.wo.foldmethod = 'expr'
  t.equal(vim.tbl_map(vim.fn.foldlevel, { 1, 3, 6 }), { 1, 2, 0 })
end)

t.finish()
