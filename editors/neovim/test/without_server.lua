local t = require('harness')

vim.lsp.config('scantling', { cmd = { vim.fn.tempname() .. '/scantling', 'lsp' } })

t.test('opening a file says that the server is missing, and what to do', function()
  t.open('let pitch = 850')
  t.equal(vim.bo.filetype, 'ship')
  t.contains(table.concat(t.notices), 'this file is not checked. Run `cargo install')
end)

t.test(':checkhealth reports the missing server', function()
  t.contains(t.health_report(), 'was not found')
end)

t.test(':ScantlingDraw points to :checkhealth', function()
  t.open('let pitch = 850')
  vim.cmd.ScantlingDraw()
  t.contains(t.notices[#t.notices], ':checkhealth scantling')
end)

t.test('the syntax file colours each kind of token', function()
  local kinds = {
    [''] = 'plain',
    Boolean = 'boolean',
    Comment = 'comment',
    Function = 'form',
    Identifier = 'property',
    Keyword = 'keyword',
    Label = 'name',
    Number = 'number',
    Operator = 'operator',
    Special = 'axis',
    String = 'string',
    Type = 'suffix',
  }
  t.check_highlighting(function(row, column)
    local group = vim.fn.synIDattr(vim.fn.synID(row + 1, column + 1, 1), 'name')
    return kinds[group ~= '' and vim.api.nvim_get_hl(0, { name = group }).link or '']
  end)
end)

t.test('gcc comments a line out', function()
  t.open('let pitch = 850')
  vim.cmd.normal('gcc')
  t.equal(t.text(), '# let pitch = 850')
end)

t.test('blocks and continued lines are indented', function()
  local indented = table.concat({
    'section "no. #1" { # amidships',
    '  # a brace in a comment {',
    '  panel deck {',
    '    path = (0, 19) ->',
    '      (8, 19) -> # knuckle',
    '      (16, 18)',
    '    strake A = 15 AH32,',
    '      to y 4',
    '  }',
    '  panel side { role = side }',
    '}',
  }, '\n')
  t.open((indented:gsub('\n +', '\n')))
  vim.cmd('silent normal gg=G')
  t.equal(t.text(), indented)
end)

t.finish()
