--- Asks the server for the drawing of a section, and again after each edit.
local page = require('scantling.page')
local server = require('scantling.server')

local M = {}

M.COLOURINGS = { 'utilisation', 'thickness', 'grade', 'corrosion' }

---@class scantling.Drawing
---@field section string
---@field sections string[]
---@field svg string

local colouring = M.COLOURINGS[1]

---@type { buffer: integer, section: string }?
local followed

local warn = server.warn

---@param buffer integer
---@param choice { section?: string, position?: lsp.Position }
---@return table
local function parameters(buffer, choice)
  return vim.tbl_extend('error', choice, {
    textDocument = vim.lsp.util.make_text_document_params(buffer),
    colourBy = colouring,
    theme = vim.o.background,
  })
end

---@param drawing scantling.Drawing?
local function write(drawing)
  page.write({
    title = drawing and drawing.section or 'Scantling',
    theme = vim.o.background,
    svg = drawing and drawing.svg,
  })
end

---@param buffer integer
---@param choice { section?: string, position?: lsp.Position }
---@param on_answer fun(failure: lsp.ResponseError?, drawing: scantling.Drawing?)
local function request(buffer, choice, on_answer)
  local client = server.client(buffer)
  if client then
    client:request('scantling/drawing', parameters(buffer, choice), on_answer, buffer)
  end
end

-- Answers may overtake one another; only the one to the latest request is shown.
local latest_request = 0

local function refresh()
  if not followed then
    return
  end
  latest_request = latest_request + 1
  local this_request = latest_request
  request(followed.buffer, { section = followed.section }, function(failure, drawing)
    if this_request == latest_request and not failure then
      write(drawing)
    end
  end)
end

---@param buffer integer
---@param section string
local function follow(buffer, section)
  followed = { buffer = buffer, section = section }
  local group = vim.api.nvim_create_augroup('scantling.drawing', {})
  -- Any ship buffer may be included by the one that is drawn.
  vim.api.nvim_create_autocmd({ 'LspNotify', 'DiagnosticChanged' }, {
    group = group,
    callback = function(event)
      if vim.api.nvim_buf_is_valid(event.buf) and vim.bo[event.buf].filetype == 'ship' then
        vim.schedule(refresh)
      end
    end,
  })
  vim.api.nvim_create_autocmd('OptionSet', { group = group, pattern = 'background', callback = refresh })
  refresh()
end

---@param buffer integer
---@param section? string by default, the one at the cursor
function M.open(buffer, section)
  local client = server.client_or_warn(buffer)
  if not client then
    return
  end
  local choice = section and { section = section }
    or { position = vim.lsp.util.make_position_params(0, client.offset_encoding).position }
  request(buffer, choice, function(failure, drawing)
    if failure then
      warn(failure.message)
    elseif not drawing or (section and drawing.section ~= section) then
      warn(section and ('there is no section named "%s".'):format(section) or 'there is no section to draw.')
    else
      write(drawing)
      page.open()
      follow(buffer, drawing.section)
    end
  end)
end

---@param name string one of `M.COLOURINGS`
function M.colour_by(name)
  if not vim.list_contains(M.COLOURINGS, name) then
    return warn('colour by one of ' .. table.concat(M.COLOURINGS, ', '))
  end
  colouring = name
  refresh()
end

---@param buffer integer
---@return string[]
function M.section_names(buffer)
  local client = server.client(buffer)
  local answer = client and client:request_sync('scantling/drawing', parameters(buffer, {}), 1000, buffer)
  return answer and answer.result and answer.result.sections or {}
end

return M
