local t = require('harness')

local TANKER = vim.system({ vim.env.SCANTLING_BINARY, 'new', 'tanker' }, { text = true }):wait().stdout or ''
local SECTION = assert(TANKER:match('\nsection (%S+) {'), 'the template has no section')

---@param text string
---@return vim.lsp.Client
local function open_checked(text)
  t.open(text)
  return t.wait_for('the server', function()
    return vim.lsp.get_clients({ name = 'scantling', bufnr = 0 })[1]
  end)
end

--- Makes bottom strake A far too thin, and leaves the cursor on its thickness.
local function thin_the_bottom()
  assert(vim.fn.search([[^\s*panel bottom\>]]) > 0 and vim.fn.search([[^\s*strake A = \zs]]) > 0)
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local thickness = vim.api.nvim_get_current_line():match('[%d.]+', column + 1)
  vim.api.nvim_buf_set_text(0, row - 1, column, row - 1, column + #thickness, { '6' })
end

---@return vim.Diagnostic?
local function error_on_cursor_line()
  return vim.diagnostic.get(0, { lnum = vim.fn.line('.') - 1, severity = vim.diagnostic.severity.ERROR })[1]
end

--- Runs `action` with no browser to hand.
---@param action fun()
---@return string # the file that it opened
local function opened_file(action)
  local page
  ---@diagnostic disable-next-line: duplicate-set-field
  vim.ui.open = function(path)
    page = path
  end
  action()
  return t.wait_for('the page to open', function()
    return page
  end)
end

---@param action fun()
---@return fun(): scantling.PageContent # reads what the page that was opened now shows
local function opened_page(action)
  local page = opened_file(action)
  local folder = vim.fs.dirname(page)
  t.contains(t.read(folder .. '/' .. t.read(page):match('<script src="(.-)"')), 'content.js')
  return function()
    return vim.json.decode(t.read(folder .. '/content.js'):match('^showContent%((.*)%);$'))
  end
end

t.test('a thin strake is an error; the hover names the rule, and the fix clears it', function()
  open_checked(TANKER)
  thin_the_bottom()
  t.equal(t.wait_for('the error', error_on_cursor_line).source, 'scantling')

  vim.cmd.normal('K')
  local hover = t.wait_for('the hover', function()
    return vim.b.lsp_floating_preview
  end)
  t.contains(t.text(vim.api.nvim_win_get_buf(hover)), '-thickness')

  vim.lsp.buf.code_action({
    apply = true,
    filter = function(action)
      return action.isPreferred == true and vim.startswith(action.title, 'Use ')
    end,
  })
  t.wait_for('the error to clear', function()
    return not error_on_cursor_line()
  end)
  assert(tonumber(vim.api.nvim_get_current_line():match('= ([%d.]+)')) > 6)
end)

t.test(':ScantlingDraw opens a page that follows edits, the colouring and the background', function()
  open_checked(TANKER)
  local content = opened_page(vim.cmd.ScantlingDraw)
  t.equal(content().title, SECTION)
  t.contains(content().svg, 'data-member=')

  local changes = {
    thin_the_bottom,
    function()
      vim.cmd.ScantlingColour('thickness')
    end,
    function()
      vim.o.background = 'light'
      -- Neovim holds this event back while it runs a script at startup.
      vim.api.nvim_exec_autocmds('OptionSet', { pattern = 'background' })
    end,
  }
  for number, change in ipairs(changes) do
    local before = content().svg
    change()
    t.wait_for('the drawing to follow change ' .. number, function()
      return content().svg ~= before
    end)
    t.contains(content().svg, 'data-member=')
  end
end)

t.test(':ScantlingDraw completes section names, and refuses others', function()
  open_checked(TANKER)
  t.wait_for('the names', function()
    return vim.list_contains(vim.fn.getcompletion('ScantlingDraw ', 'cmdline'), SECTION)
  end)
  vim.cmd.ScantlingDraw('nowhere')
  t.wait_for('the refusal', function()
    return table.concat(t.notices):find('no section named "nowhere"', 1, true)
  end)
end)

t.test(':ScantlingReport opens the report of the unsaved text', function()
  open_checked(TANKER)
  thin_the_bottom()
  local page = t.read(opened_file(vim.cmd.ScantlingReport))
  t.contains(page, '<div id="verdict" class="fail">')
  t.contains(page, 'skrog ø.ship')
  t.contains(page, vim.fn.sha256(t.text() .. '\n'))
end)

t.test(':ScantlingReport keeps a named file, and replaces one only with a bang', function()
  open_checked(TANKER)
  local file = vim.fn.expand('%:h') .. '/for class.html'
  vim.fn.writefile({ 'older' }, file)
  vim.cmd('ScantlingReport ' .. vim.fn.fnameescape(file))
  vim.cmd('ScantlingReport! %')
  t.contains(t.notices[1], 'add ! to replace it')
  t.contains(t.notices[2], 'ends in .html')
  t.equal(t.read(file), 'older')
  local opened = opened_file(function()
    vim.cmd('ScantlingReport! ' .. vim.fn.fnameescape(file))
  end)
  t.equal(opened, file)
  t.contains(t.read(file), '</html>')
end)

t.test(':ScantlingReport says why a file has no report', function()
  open_checked('# Nothing yet.')
  vim.cmd.ScantlingReport()
  t.wait_for('the refusal', function()
    return table.concat(t.notices):find('not part of a ship', 1, true)
  end)
end)

t.test("a section's code lens opens its drawing", function()
  open_checked(TANKER)
  local lens = t.wait_for('the lens', function()
    return vim.iter(vim.lsp.codelens.get(0)):find(function(lens)
      return lens.command and lens.command.command == 'scantling.showSection'
    end)
  end)
  vim.api.nvim_win_set_cursor(0, { lens.range.start.line + 1, 0 })
  ---@diagnostic disable-next-line: duplicate-set-field
  vim.ui.select = function(choices, _, choose)
    choose(choices[1])
  end
  t.equal(opened_page(vim.lsp.codelens.run)().title, SECTION)
end)

t.test('a lens follows a change on disk to an included file, even one that brings no diagnostic', function()
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder)
  local function save_extra(millimetres)
    vim.fn.writefile({ 'let extra = ' .. millimetres }, folder .. '/extra.ship')
  end
  local function title()
    local lens = vim.lsp.codelens.get(0)[1]
    return lens and lens.command.title
  end
  save_extra(0)
  local ship = TANKER:gsub('(strake A = )([%d.]+) ', '%1(%2 + extra) ')
  open_checked(('include "%s/extra.ship"\n%s'):format(folder, ship))
  local before = t.wait_for('the lens', title)
  save_extra(1)
  t.wait_for('the new weight', function()
    return title():match('[%d.]+ t/m') ~= before:match('[%d.]+ t/m')
  end)
end)

t.test('completion and hover are answered after each character of a whole ship', function()
  local client = open_checked('')
  local text = '# Kjøl, 船底 🚢\n' .. TANKER
  -- Given 0 for the buffer, Neovim would send a request ahead of the edit before it.
  local buffer = vim.api.nvim_get_current_buf()
  local row, column = 0, 0
  local with_content = {}
  for _, character in ipairs(vim.fn.split(text, [[\zs]])) do
    vim.api.nvim_buf_set_text(0, row, column, row, column, vim.split(character, '\n'))
    if character == '\n' then
      row, column = row + 1, 0
    else
      column = column + #character
    end
    local line = vim.api.nvim_buf_get_lines(0, row, row + 1, true)[1]
    local parameters = {
      textDocument = vim.lsp.util.make_text_document_params(0),
      position = { line = row, character = vim.str_utfindex(line, client.offset_encoding) },
    }
    for _, method in ipairs({ 'textDocument/completion', 'textDocument/hover' }) do
      local answer = client:request_sync(method, parameters, t.PATIENCE_MS, buffer)
      if not answer or answer.err then
        error(('%s after "%s" in line %d: %s'):format(method, line, row + 1, vim.inspect(answer)))
      end
      with_content[method] = with_content[method] or not vim.tbl_isempty(answer.result or {})
    end
  end
  t.equal(t.text(), text)
  t.equal(with_content, { ['textDocument/completion'] = true, ['textDocument/hover'] = true })

  -- An error in the right line shows that the server's copy of the text kept in step.
  vim.api.nvim_win_set_cursor(0, { 1, 0 })
  thin_the_bottom()
  t.wait_for('the thickness error', function()
    return vim.iter(vim.diagnostic.get(0, { lnum = vim.fn.line('.') - 1 })):any(function(diagnostic)
      return vim.endswith(tostring(diagnostic.code), '-thickness')
    end)
  end)
end)

t.test(':checkhealth finds the server', function()
  local report = t.health_report()
  t.contains(report, 'OK scantling ')
  assert(not report:find('ERROR'), report)
end)

t.test('the server exits when it is stopped', function()
  open_checked(TANKER)
  vim.lsp.stop_client(vim.lsp.get_clients())
  t.wait_for('the exit', function()
    return #vim.lsp.get_clients() == 0
  end)
end)

t.finish()
